package paike.web.campus;

import org.jspecify.annotations.Nullable;

/** The campus's answer does not prove who the caller is. The reason is for the log. */
final class NotVouchedFor extends Exception {

    private static final long serialVersionUID = 1L;

    NotVouchedFor(@Nullable String reason) {
        super(reason);
    }
}
