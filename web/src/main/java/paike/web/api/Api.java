package paike.web.api;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** The root of the routes. The version is part of each resource's path, so that any address below gets a problem. */
@ApplicationPath("api")
public class Api extends Application {}
