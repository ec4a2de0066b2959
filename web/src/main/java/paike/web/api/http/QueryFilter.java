package paike.web.api.http;

import jakarta.annotation.Priority;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.Provider;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import paike.db.refusal.Refusal;
import paike.db.schema.Text;

/** Refuses a query parameter that the route does not know, so that a misspelt {@code dryRun} is not a real run. */
@Provider
@Priority(Priorities.USER + 1)
public class QueryFilter implements ContainerRequestFilter {

    @Context
    private ResourceInfo route;

    @Override
    public void filter(ContainerRequestContext request) {
        Method method = route.getResourceMethod();
        Set<String> given = namesIn(request.getUriInfo());
        if (method == null || List.of(method.getParameterTypes()).contains(ListQuery.class)) {
            return;
        }
        Set<String> known = parametersOf(method);
        for (String name : given) {
            if (!known.contains(name)) {
                throw known.isEmpty()
                        ? Refusal.invalid("api.noParameters", Text.quote(name))
                        : Refusal.invalid("api.unknownField", Text.quote(name), String.join(", ", known));
            }
        }
    }

    static Set<String> parametersOf(Method route) {
        return Arrays.stream(route.getParameters())
                .flatMap(QueryFilter::withFields)
                .map(element -> element.getAnnotation(QueryParam.class))
                .filter(Objects::nonNull)
                .map(QueryParam::value)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static Stream<AnnotatedElement> withFields(Parameter parameter) {
        return parameter.isAnnotationPresent(BeanParam.class)
                ? Arrays.stream(parameter.getType().getDeclaredFields())
                : Stream.of(parameter);
    }

    private static Set<String> namesIn(UriInfo address) {
        try {
            return address.getQueryParameters().keySet();
        } catch (IllegalArgumentException badEscape) {
            throw Refusal.invalid("api.badRequest");
        }
    }
}
