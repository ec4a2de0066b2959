package paike.web.faces;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Named;
import jakarta.servlet.RequestDispatcher;

/** The page that the container shows for any error, and that the script opens when an action fails. */
@Named
@RequestScoped
public class ErrorPage {

    public Failure getFailure() {
        Object status = FacesContext.getCurrentInstance()
                .getExternalContext()
                .getRequestMap()
                .get(RequestDispatcher.ERROR_STATUS_CODE);
        return Failure.ofStatus(status == null ? Query.optional("status").orElse("") : status.toString());
    }
}
