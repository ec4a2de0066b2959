package paike.web.api.runs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import paike.core.genetic.GeneticParameters;
import paike.core.score.Objective;
import paike.core.solve.Algorithm;
import paike.ejb.runs.RunRequest;

@Schema(name = "NewRun", description = "How to search")
public record NewRunJson(
        @Schema(
                description =
                        "Each partition's wall time, 1 to 3,600. By default 30 for `anneal`, and all generations for others")
        Optional<Integer> seconds,

        @Schema(description = "Searches side by side, 1 to 8; by default 2")
        Optional<Integer> partitions,

        @Schema(description = "The first partition's; the others count up from it. By default random")
        Optional<Long> seed,

        @Schema(description = "It also ranks the partitions. By default the first algorithm's own")
        Optional<Objective> objective,

        @Schema(description = "By default `anneal`") Optional<Algorithm> algorithm,

        @Schema(description = "Several algorithms, dealt to the partitions in turn")
        Optional<List<Algorithm>> algorithms,

        @Schema(description = "For the paper's algorithms, like `{\"population\": 50}`")
        Optional<Map<String, BigDecimal>> parameters) {

    RunRequest toRequest() {
        List<Algorithm> all = Stream.concat(algorithm.stream(), algorithms.orElse(List.of()).stream())
                .toList();
        return new RunRequest(
                seconds.orElse(null),
                partitions.orElse(Math.max(RunRequest.DEFAULT_PARTITIONS, all.size())),
                seed.orElse(null),
                objective.orElse(null),
                all,
                GeneticParameters.of(parameters.orElse(Map.of())));
    }
}
