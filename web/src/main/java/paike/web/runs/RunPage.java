package paike.web.runs;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.function.ToDoubleFunction;
import paike.ejb.runs.CurvePoint;
import paike.ejb.runs.RunService;
import paike.ejb.runs.RunView;
import paike.web.faces.Address;
import paike.web.faces.Feedback;
import paike.web.faces.Query;
import paike.web.text.Say;

/** One run, followed until it is over. */
@Named
@ViewScoped
public class RunPage implements Serializable {

    @Inject
    private RunService service;

    @Inject
    private Feedback feedback;

    @Inject
    private Say say;

    private RunView run;

    @PostConstruct
    void open() {
        run = service.get(Query.number("id"));
    }

    /** Only the figures change while the state stays, so that the stop button keeps the focus. */
    public void refresh() {
        RunView before = run;
        run = service.get(run.id());
        if (run.state() != before.state()) {
            reopen();
        }
    }

    public void stop() {
        feedback.attempt(() -> {
            service.stop(run.id());
            reopen();
        });
    }

    private void reopen() {
        Address.of("run").with("id", run.id()).open();
    }

    public RunView getRun() {
        return run;
    }

    public boolean isCharted() {
        return run.partitions().stream()
                .anyMatch(partition -> !partition.curve().isEmpty());
    }

    public String getScoreChart() {
        return chart(CurvePoint::score);
    }

    public String getUnplacedChart() {
        return chart(CurvePoint::periodsUnplaced);
    }

    private String chart(ToDoubleFunction<CurvePoint> figure) {
        List<LineChart.Line> lines = run.partitions().stream()
                .map(partition -> new LineChart.Line(
                        say.text("run.partition", partition.number()),
                        partition.curve().stream()
                                .map(point -> new LineChart.Point(point.seconds(), figure.applyAsDouble(point)))
                                .toList()))
                .toList();
        return new LineChart(say.text("run.seconds"), lines).json();
    }
}
