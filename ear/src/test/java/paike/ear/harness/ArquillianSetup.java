package paike.ear.harness;

import java.io.IOException;
import org.jboss.arquillian.container.spi.ContainerRegistry;
import org.jboss.arquillian.container.spi.event.SetupContainers;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.core.spi.LoadableExtension;

/** Starts the test server when Arquillian needs one, and tells Arquillian where it is. */
public class ArquillianSetup implements LoadableExtension {

    @Override
    public void register(ExtensionBuilder builder) {
        builder.observer(ArquillianSetup.class).observer(SharedDeployment.class);
    }

    public void pointAtServer(@Observes(precedence = 1) SetupContainers event, ContainerRegistry containers)
            throws IOException {
        TestServer server = TestServer.bare();
        containers
                .getContainers()
                .get(0)
                .getContainerConfiguration()
                .overrideProperty("adminHost", server.settings().host())
                .overrideProperty("adminPort", String.valueOf(server.settings().adminPort()))
                .overrideProperty("adminUser", "admin")
                .overrideProperty("adminPassword", server.launcher().adminPassword());
    }
}
