package paike.cli.api;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The API's account routes, which only an admin may call. */
public record Accounts(Api admin) {

    /** Returns the new account's generated password. */
    public String add(String name, String role, @Nullable String department) throws IOException {
        Map<String, String> account = new HashMap<>(Map.of("name", name, "role", role));
        if (department != null) {
            account.put("department", department);
        }
        return admin.post("/accounts", account).orFail().getString("password");
    }

    public boolean exists(String name) throws IOException {
        return admin.get("/accounts").orFail().getJsonArray("items").stream()
                .anyMatch(account -> account.asJsonObject().getString("name").equals(name));
    }

    public String newPassword(String name) throws IOException {
        return admin.post("/accounts/" + Api.segment(name) + "/password")
                .orFail()
                .getString("password");
    }

    public String newToken(String name) throws IOException {
        return admin.post("/accounts/" + Api.segment(name) + "/tokens").orFail().getString("token");
    }
}
