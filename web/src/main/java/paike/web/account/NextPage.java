package paike.web.account;

import java.util.regex.Pattern;
import paike.web.faces.Address;

/** Where a sign-in leads. */
public final class NextPage {

    private static final Pattern OWN_PAGE =
            Pattern.compile("/(?!sign-in|error)(download/[\\w.-]+|[\\w/-]+\\.xhtml)(\\?[\\x21-\\x7e]*)?");

    private NextPage() {}

    /** The page that was asked for if it is one of ours, else the home page. */
    public static Address of(String wanted) {
        return OWN_PAGE.matcher(wanted).matches() && !wanted.startsWith("//")
                ? new Address(wanted)
                : Address.of("home");
    }
}
