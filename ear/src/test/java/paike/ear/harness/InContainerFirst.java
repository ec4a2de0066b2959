package paike.ear.harness;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.ClassDescriptor;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.ClassOrdererContext;
import paike.ear.container.InContainer;

/** Arquillian deploys the application itself, so its tests run before the launcher has deployed it for the others. */
public class InContainerFirst implements ClassOrderer {

    private static volatile List<Class<?>> inContainer = List.of();

    @Override
    public void orderClasses(ClassOrdererContext context) {
        context.getClassDescriptors()
                .sort(Comparator.comparing(
                                (ClassDescriptor test) -> !InContainer.class.isAssignableFrom(test.getTestClass()))
                        .thenComparing(test -> test.getTestClass().getName()));
        List<Class<?>> found = context.getClassDescriptors().stream()
                .<Class<?>>map(ClassDescriptor::getTestClass)
                .filter(InContainer.class::isAssignableFrom)
                .toList();
        // It is also asked to order each class's nested ones.
        if (!found.isEmpty()) {
            inContainer = found;
        }
    }

    /** Whether another Arquillian test will run after this one. */
    static boolean isFollowedInContainer(Class<?> test) {
        int place = inContainer.indexOf(test);
        return place >= 0 && place < inContainer.size() - 1;
    }
}
