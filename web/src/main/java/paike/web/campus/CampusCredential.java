package paike.web.campus;

import jakarta.security.enterprise.credential.Credential;
import paike.ejb.campus.CampusPerson;

/** Someone for whom the campus has just vouched. Only this package can make one. */
record CampusCredential(CampusPerson person) implements Credential {}
