package paike.web.faces;

/** Ends a request with the error page. */
public final class PageFailure extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final Failure failure;

    public PageFailure(Failure failure) {
        super(failure.id());
        this.failure = failure;
    }

    /** The address names nothing that could be shown. */
    public static PageFailure missing() {
        return new PageFailure(Failure.MISSING);
    }

    Failure failure() {
        return failure;
    }
}
