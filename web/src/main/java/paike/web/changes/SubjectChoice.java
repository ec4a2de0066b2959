package paike.web.changes;

import paike.web.faces.Address;
import paike.ejb.changes.ChoiceService;
import jakarta.inject.Inject;
import java.util.List;
import jakarta.inject.Named;
import jakarta.annotation.PostConstruct;
import paike.web.faces.Query;
import jakarta.enterprise.context.RequestScoped;
import paike.core.dated.Teaching;
/** The first step of a request: for which subject it is. */
@Named
@RequestScoped
public class SubjectChoice {

    private static final int SHOWN = 40;

    @Inject
    private ChoiceService choices;

    private String term;
    private String words;
    private List<Teaching> found;

    @PostConstruct
    void open() {
        term = Query.text("term");
        words = Query.optional("q").orElse("");
        found = choices.subjects(term).stream().filter(teaching -> TeachingSearch.matches(teaching, words)).toList();
    }

    public String addressOf(Teaching teaching) {
        return Address.of("new-request").with("term", term).with("subject", teaching.subject()).href();
    }

    public String getWords() {
        return words;
    }

    public List<Teaching> getShown() {
        return found.stream().limit(SHOWN).toList();
    }

    public int getMore() {
        return Math.max(found.size() - SHOWN, 0);
    }
}
