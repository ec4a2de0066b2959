package paike.ear.harness;

import java.util.Comparator;
import org.junit.jupiter.api.ClassDescriptor;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.ClassOrdererContext;
import paike.ear.container.InContainer;

/** Arquillian deploys the application itself, so its tests run before the launcher has deployed it for the others. */
public class InContainerFirst implements ClassOrderer {

    @Override
    public void orderClasses(ClassOrdererContext context) {
        context.getClassDescriptors()
                .sort(Comparator.comparing(
                                (ClassDescriptor test) -> !InContainer.class.isAssignableFrom(test.getTestClass()))
                        .thenComparing(test -> test.getTestClass().getName()));
    }
}
