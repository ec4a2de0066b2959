package paike.cli.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;

/** Payara's configuration, made afresh for each start from the one that Payara ships. The changes are in domain.xsl. */
final class DomainXml {
    private DomainXml() {}

    /** Of the {@code current} configuration only the record of what is deployed is kept. */
    static String configure(Path stock, Path current, Settings settings, Login database, Home home) throws IOException {
        try (InputStream changes = DomainXml.class.getResourceAsStream("domain.xsl")) {
            Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer(new StreamSource(changes));
            transformer.setURIResolver((name, base) -> new StreamSource(current.toFile()));
            Map.of(
                            "host", settings.host(),
                            "port", String.valueOf(settings.port()),
                            "adminPort", String.valueOf(settings.adminPort()),
                            "heap", settings.heap(),
                            "databaseUrl", database.url(),
                            "databaseUser", database.user(),
                            "databasePassword", database.password(),
                            "operatorToken",
                                    home.secretFile(Server.OPERATOR_TOKEN).toString(),
                            "settingsFile", home.settingsFile().toString(),
                            "address", settings.address().toString())
                    .forEach(transformer::setParameter);
            var xml = new StringWriter();
            transformer.transform(new StreamSource(stock.toFile()), new StreamResult(xml));
            return xml.toString();
        } catch (TransformerException e) {
            throw new IOException("Cannot configure " + current, e);
        }
    }
}
