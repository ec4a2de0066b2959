package paike.ear.harness;

import paike.cli.api.Api;

/** An account made for a test, with the API as it sees it. */
public record Account(String name, String password, String token, Api api) {}
