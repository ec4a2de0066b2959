package paike.ejb.access;

import jakarta.annotation.Resource;
import jakarta.annotation.security.DeclareRoles;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import paike.db.account.Role;
import paike.db.refusal.Refusal;

/** Whoever the container has authenticated for the current call. */
@Stateless
@DeclareRoles({"scheduler", "department", "registrar", "teacher", "integration", "admin"})
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class Caller {

    @Resource
    private SessionContext session;

    /** Returns the caller's name if they hold the right, and refuses otherwise. */
    public String require(Right right) {
        if (!may(right)) {
            throw right.refusal();
        }
        return session.getCallerPrincipal().getName();
    }

    public boolean may(Right right) {
        return right.isHeldBy(role());
    }

    public Role role() {
        for (Role role : Role.values()) {
            if (session.isCallerInRole(role.id())) {
                return role;
            }
        }
        throw Refusal.forbidden("refusal.signIn");
    }
}
