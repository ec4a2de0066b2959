package paike.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import paike.core.genetic.GeneticParameters;
import paike.core.score.Objective;
import paike.core.solve.Algorithm;
import paike.core.solve.Progress;
import paike.core.text.Message;
import paike.ejb.access.Right;
import paike.ejb.runs.PartitionView;
import paike.ejb.runs.RunRequest;
import paike.ejb.runs.RunService;
import paike.ejb.runs.RunView;
import paike.web.api.http.Answer;
import paike.web.api.http.Body;
import paike.web.api.http.Language;
import paike.web.api.http.Needs;
import paike.web.api.http.Query;

/** Runs of the solver. */
@Path("v1")
@RequestScoped
public class RunResource {

    @Inject
    private RunService runs;

    @Context
    private HttpServletRequest request;

    @Context
    private UriInfo address;

    @POST
    @Path("terms/{code}/runs")
    @Needs(Right.RUN)
    public Response start(@PathParam("code") String term, InputStream in) {
        Body body =
                Body.read(in, "seconds", "partitions", "seed", "objective", "algorithm", "algorithms", "parameters");
        List<Algorithm> algorithms = Stream.concat(
                        body.text("algorithm").stream(), body.texts("algorithms").orElse(List.of()).stream())
                .map(Algorithm::byId)
                .toList();
        long id = runs.start(
                term,
                new RunRequest(
                        body.integer("seconds").orElse(null),
                        body.integer("partitions").orElse(Math.max(RunRequest.DEFAULT_PARTITIONS, algorithms.size())),
                        body.longNumber("seed").orElse(null),
                        body.text("objective").map(Objective::byId).orElse(null),
                        algorithms,
                        GeneticParameters.of(body.numbers("parameters"))));
        return accepted(id);
    }

    @GET
    @Path("terms/{code}/runs")
    public Response list(@PathParam("code") String term) {
        return Answer.page(runs.list(term, new Query(address).paging()), this::json)
                .ok();
    }

    @GET
    @Path("runs/{id}")
    public Response get(@PathParam("id") long id) {
        return json(runs.get(id)).ok();
    }

    @POST
    @Path("runs/{id}/stop")
    public Response stop(@PathParam("id") long id) {
        runs.stop(id);
        return accepted(id);
    }

    private Response accepted(long id) {
        return json(runs.get(id))
                .as(Response.accepted()
                        .location(
                                address.getBaseUriBuilder().path("v1/runs/{id}").build(id)));
    }

    private Answer json(RunView run) {
        Message failure = run.failure();
        return new Answer()
                .with("id", run.id())
                .with("term", run.term())
                .with("state", run.state().id())
                .with("progress", run.fraction())
                .with("timetable", run.timetable())
                .with("objective", run.objective().id())
                .with("seconds", run.seconds())
                .with("parameters", run.isGenetic() ? parameters(run.parameters()) : null)
                .with("startedBy", run.startedBy())
                .with("createdAt", run.createdAt())
                .with("endedAt", run.endedAt())
                .with("stopRequested", run.stopRequested())
                .with("failure", failure == null ? null : failure.in(Language.of(request)))
                .with("partitions", run.partitions(), RunResource::partition);
    }

    private static Answer parameters(GeneticParameters parameters) {
        Answer values = new Answer();
        parameters.byName().forEach(values::with);
        return values;
    }

    private static Answer partition(PartitionView partition) {
        Optional<Progress> progress = Optional.ofNullable(partition.progress());
        return new Answer()
                .with("number", partition.number())
                .with("state", partition.state().id())
                .with("algorithm", partition.algorithm().id())
                .with("seed", partition.seed())
                .with("progress", partition.fraction())
                .with("moves", progress.map(Progress::moves).orElse(null))
                .with("periodsUnplaced", progress.map(Progress::periodsUnplaced).orElse(null))
                .with("score", progress.map(Progress::score).orElse(null))
                .with("best", partition.best())
                .with(
                        "curve",
                        partition.curve(),
                        point -> new Answer()
                                .with("seconds", point.seconds())
                                .with("periodsUnplaced", point.periodsUnplaced())
                                .with("score", point.score()));
    }
}
