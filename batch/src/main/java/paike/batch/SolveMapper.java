package paike.batch;

import jakarta.batch.api.BatchProperty;
import jakarta.batch.api.partition.PartitionMapper;
import jakarta.batch.api.partition.PartitionPlan;
import jakarta.batch.api.partition.PartitionPlanImpl;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Properties;
import paike.ejb.job.Searches;

/** Gives a thread to each of the run's partitions that has no result yet. */
@Named
@Dependent
public class SolveMapper implements PartitionMapper {

    @Inject
    @BatchProperty
    private String run;

    @Inject
    private Searches searches;

    @Override
    public PartitionPlan mapPartitions() {
        Properties[] partitions = searches.open(Long.parseLong(run)).stream()
                .map(SolveMapper::propertiesOf)
                .toArray(Properties[]::new);
        PartitionPlan plan = new PartitionPlanImpl();
        plan.setPartitions(partitions.length);
        plan.setThreads(partitions.length);
        plan.setPartitionProperties(partitions);
        return plan;
    }

    private static Properties propertiesOf(long partition) {
        Properties properties = new Properties();
        properties.setProperty("partition", Long.toString(partition));
        return properties;
    }
}
