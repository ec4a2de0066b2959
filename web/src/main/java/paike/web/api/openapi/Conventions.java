package paike.web.api.openapi;

import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Completes the scanned document with what all routes share. It runs in the build: see the module's pom. */
public class Conventions implements OASFilter {

    private static final String TOKEN = "token";

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Schemas schemas = new Schemas();
        document.getPaths()
                .getPathItems()
                .forEach((path, item) -> item.getOperations()
                        .forEach((method, operation) -> new RouteDescription(operation, method, schemas).complete()));
        Components components = OASFactory.createComponents();
        for (Refused refused : Refused.values()) {
            components.addResponse(refused.id(), refused.describe(schemas));
        }
        components
                .schemas(schemas.components())
                .addSecurityScheme(
                        TOKEN,
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .description("What `./paike token NAME` prints. It acts with that account's role."));
        document.components(components)
                .addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme(TOKEN));
    }
}
