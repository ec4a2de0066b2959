package paike.cli.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Payara's administration tool, run by this JDK and signed in with the home's generated password. */
record Asadmin(Path glassfish, Home home, int port) {
    static final String PASSWORD = "payara-admin";

    private static final String APPLICATION = "paike";

    /** Payara ships with an empty admin password. */
    Processes.Result replaceStockPasswords() throws IOException {
        return run(
                "AS_ADMIN_PASSWORD=\nAS_ADMIN_NEWPASSWORD=" + home.secret(PASSWORD),
                List.of(
                        "change-admin-password",
                        "--domaindir",
                        home.server().toString(),
                        "--domain_name",
                        Payara.DOMAIN));
    }

    Processes.Result startDomain() throws IOException {
        return signedIn("start-domain", "--domaindir", home.server().toString(), Payara.DOMAIN);
    }

    /** Without {@code keepstate} a redeployment deletes timers and disowns batch jobs. */
    Processes.Result deploy(Path ear) throws IOException {
        return signedIn("deploy", "--force=true", "--keepstate=true", "--name", APPLICATION, ear.toString());
    }

    private Processes.Result signedIn(String... arguments) throws IOException {
        return run("AS_ADMIN_PASSWORD=" + home.secret(PASSWORD), List.of(arguments));
    }

    private Processes.Result run(String passwords, List<String> arguments) throws IOException {
        Path passwordFile = home.secrets().resolve("asadmin.properties");
        Folders.writePrivate(passwordFile, passwords + "\n");
        List<String> command = new ArrayList<>();
        if (Processes.isInstalled("setsid")) {
            // In a session of its own, the server outlives Ctrl-C and the closing of the terminal.
            command.add("setsid");
        }
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "-Duser.home=" + home.server(),
                "-jar",
                glassfish.resolve("lib/client/appserver-cli.jar").toString(),
                "--host=" + Settings.LOOPBACK,
                "--port=" + port,
                "--user=admin",
                "--passwordfile=" + passwordFile,
                "--interactive=false",
                "--terse=true"));
        command.addAll(arguments);
        return Processes.run(command, home.server());
    }
}
