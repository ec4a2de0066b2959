package paike.web.reading;

/** What {@link KeptAnswers} holds. */
public sealed interface Kept permits Answer, PageTemplate {
    /** In bytes. */
    int size();
}
