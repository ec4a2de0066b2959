package paike.ejb.campus;

import java.util.stream.Stream;
import paike.db.account.CampusIdentity;
import paike.db.account.Profile;
import paike.db.schema.Text;

/**
 * Someone who has signed in at the campus. Text that is not known is empty.
 *
 * @param provider who vouches for them
 * @param subject what that provider always calls them
 */
public record CampusPerson(String provider, String subject, String staffNumber, String name, String email) {

    public CampusPerson {
        staffNumber = staffNumber.strip();
        name = Text.abbreviate(name.strip(), Text.NAME);
        email = CampusIdentity.fits(email) && Profile.isAddress(email) ? email : "";
    }

    boolean isStorable() {
        return !subject.isBlank() && Stream.of(provider, subject, staffNumber).allMatch(CampusIdentity::fits);
    }
}
