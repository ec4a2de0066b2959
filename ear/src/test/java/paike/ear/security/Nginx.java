package paike.ear.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A real nginx on loopback, with the example configuration and a self-signed certificate. */
final class Nginx implements AutoCloseable {

    private static final Path EXAMPLE = Path.of("../package/nginx.conf");
    private static final String STORE_PASSWORD = "throw-away";
    private static final String FRAME = """
            daemon off;
            master_process off;
            pid nginx.pid;
            events {}
            http {
              client_body_temp_path .; proxy_temp_path .; fastcgi_temp_path .; uwsgi_temp_path .; scgi_temp_path .;
              access_log off;
              %s
            }
            """;

    final URI address;
    final Path accessLog;
    private final KeyStore keys;
    private final Process process;

    Nginx(Path folder, int paikePort) throws IOException, GeneralSecurityException, InterruptedException {
        Optional<Path> program = Arrays.stream((System.getenv("PATH") + ":/usr/sbin").split(File.pathSeparator))
                .map(directory -> Path.of(directory, "nginx"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(program.isPresent() || "true".equals(System.getenv("CI")), "nginx is not installed");
        int[] ports = IntStream.range(9320, 9340).filter(Nginx::isFree).limit(2).toArray();
        address = URI.create("https://127.0.0.1:" + ports[0] + "/paike/");
        accessLog = folder.resolve("paike.log");
        keys = certify(folder);
        String site = Files.readString(EXAMPLE)
                .replace("listen 443", "listen 127.0.0.1:" + ports[0])
                .replace("listen 80", "listen 127.0.0.1:" + ports[1])
                .replace("127.0.0.1:8080", "127.0.0.1:" + paikePort)
                .replace("/etc/ssl/paike/", "")
                .replace("/var/log/nginx/", "");
        Files.writeString(folder.resolve("nginx.conf"), FRAME.formatted(site));
        process = new ProcessBuilder(
                        program.orElseThrow().toString(), "-p", folder + "/", "-c", "nginx.conf", "-e", "stderr")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
        // It writes its pid once it listens.
        while (!Files.exists(folder.resolve("nginx.pid"))) {
            assertThat(process.waitFor(20, TimeUnit.MILLISECONDS))
                    .as(Files.readString(folder.resolve("output")))
                    .isFalse();
        }
    }

    /** One that trusts this certificate and no other. */
    Client client() throws GeneralSecurityException {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(keys);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        return new Client(Client.builder().sslContext(tls).build(), address);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private static KeyStore certify(Path folder) throws IOException, GeneralSecurityException, InterruptedException {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        String options = "-genkeypair -alias site -keyalg EC -dname CN=paike -ext san=ip:127.0.0.1 -keystore keys.p12";
        ProcessBuilder generate = new ProcessBuilder(keytool, "-storepass", STORE_PASSWORD);
        generate.command().addAll(Arrays.asList(options.split(" ")));
        assertThat(generate.directory(folder.toFile()).start().waitFor()).isZero();
        char[] password = STORE_PASSWORD.toCharArray();
        KeyStore keys = KeyStore.getInstance(folder.resolve("keys.p12").toFile(), password);
        writePem(
                folder.resolve("certificate.pem"),
                "CERTIFICATE",
                keys.getCertificate("site").getEncoded());
        writePem(
                folder.resolve("key.pem"),
                "PRIVATE KEY",
                keys.getKey("site", password).getEncoded());
        return keys;
    }

    private static void writePem(Path file, String label, byte[] content) throws IOException {
        String text = Base64.getMimeEncoder().encodeToString(content);
        Files.writeString(file, "-----BEGIN %s-----%n%s%n-----END %s-----%n".formatted(label, text, label));
    }

    private static boolean isFree(int port) {
        try (var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException taken) {
            return false;
        }
    }
}
