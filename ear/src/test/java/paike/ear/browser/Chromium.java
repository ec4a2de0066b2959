package paike.ear.browser;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The browser that all tests share: the one that PAIKE_CHROMIUM names, else one on the PATH. */
final class Chromium {
    /** The headless shell comes first: it opens a page in less than half the time. */
    private static final List<String> NAMES =
            List.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");

    private static Browser shared;

    private Chromium() {}

    /** Without a Chromium the test is skipped, or fails where CI is true. */
    static synchronized Browser get() {
        if (shared == null) {
            Path executable = find().orElseGet(() -> {
                String missing = "No Chromium for the browser tests. Install one, or name it in PAIKE_CHROMIUM.";
                return "true".equals(System.getenv("CI")) ? fail(missing) : abort(missing);
            });
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            shared = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(executable)
                            .setArgs(List.of("--disable-background-networking", "--disable-component-update")));
        }
        return shared;
    }

    private static Optional<Path> find() {
        String named = System.getenv("PAIKE_CHROMIUM");
        Stream<Path> candidates = named != null
                ? Stream.of(Path.of(named))
                : Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)));
        return candidates.filter(Files::isExecutable).findFirst();
    }
}
