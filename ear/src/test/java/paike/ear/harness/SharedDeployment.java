package paike.ear.harness;

import org.jboss.arquillian.container.spi.client.deployment.DeploymentScenario;
import org.jboss.arquillian.container.spi.event.DeployManagedDeployments;
import org.jboss.arquillian.container.spi.event.UnDeployManagedDeployments;
import org.jboss.arquillian.container.test.impl.client.deployment.event.GenerateDeployment;
import org.jboss.arquillian.core.api.Instance;
import org.jboss.arquillian.core.api.InstanceProducer;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.core.spi.EventContext;
import org.jboss.arquillian.test.spi.TestClass;
import org.jboss.arquillian.test.spi.annotation.ClassScoped;

/** Makes all Arquillian tests share one deployment: the first class deploys it, and the last takes it away. */
public class SharedDeployment {

    @Inject
    @ClassScoped
    private InstanceProducer<DeploymentScenario> scenario;

    @Inject
    private Instance<TestClass> test;

    private DeploymentScenario deployed;

    public void generate(@Observes EventContext<GenerateDeployment> event) {
        if (deployed == null) {
            event.proceed();
        } else {
            scenario.set(deployed);
        }
    }

    public void deploy(@Observes EventContext<DeployManagedDeployments> event) {
        if (deployed == null) {
            event.proceed();
            deployed = scenario.get();
        }
    }

    public void undeploy(@Observes EventContext<UnDeployManagedDeployments> event) {
        if (!InContainerFirst.isFollowedInContainer(test.get().getJavaClass())) {
            deployed = null;
            event.proceed();
        }
    }
}
