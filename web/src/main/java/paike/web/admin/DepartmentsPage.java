package paike.web.admin;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import paike.ejb.accounts.DepartmentService;
import paike.ejb.accounts.DepartmentView;
import paike.ejb.terms.TermView;
import paike.web.faces.Address;
import paike.web.faces.Feedback;
import paike.web.faces.Query;
import paike.web.terms.Terms;
import paike.web.text.Say;

/** The departments of a term, by default the latest that has subjects, and who reviews for each. */
@Named
@ViewScoped
public class DepartmentsPage implements Serializable {

    @Inject
    private DepartmentService service;

    @Inject
    private Terms terms;

    @Inject
    private Feedback feedback;

    @Inject
    private Say say;

    private @Nullable String term;
    private List<DepartmentView> departments;
    private String from = "";
    private String to = "";

    @PostConstruct
    void open() {
        term = Query.optional("term")
                .or(() -> terms.getAll().stream()
                        .filter(each -> each.subjects() > 0)
                        .map(TermView::code)
                        .findFirst())
                .orElse(null);
        departments = service.list(term);
    }

    public void beginMove(String department) {
        from = department;
        to = "";
    }

    public void move() {
        feedback.attempt(() -> {
            int moved = service.moveAccounts(from, to);
            Address page = Address.of("admin/departments");
            feedback.succeed(say.text("admin.move.done", moved, to), term == null ? page : page.with("term", term));
        });
    }

    public long getWithoutReviewer() {
        return departments.stream()
                .filter(department -> department.reviewers().isEmpty())
                .count();
    }

    public @Nullable String getTerm() {
        return term;
    }

    public List<DepartmentView> getDepartments() {
        return departments;
    }

    public String getFrom() {
        return from;
    }

    public String getTo() {
        return to;
    }

    public void setTo(String to) {
        this.to = to;
    }
}
