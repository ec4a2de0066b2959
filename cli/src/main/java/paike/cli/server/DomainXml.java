package paike.cli.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Path;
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
            transformer.setParameter("host", settings.host());
            transformer.setParameter("port", String.valueOf(settings.port()));
            transformer.setParameter("adminPort", String.valueOf(settings.adminPort()));
            transformer.setParameter("monitoringPort", String.valueOf(settings.monitoringPort()));
            transformer.setParameter("heap", settings.heap());
            transformer.setParameter("databaseUrl", database.url());
            transformer.setParameter("databaseUser", database.user());
            transformer.setParameter("databasePassword", database.password());
            transformer.setParameter(
                    "operatorToken", home.secretFile(Server.OPERATOR_TOKEN).toString());
            transformer.setParameter(
                    "settingsFile", home.settingsFile().create().toString());
            transformer.setParameter("address", settings.address().toString());
            Cluster cluster = settings.cluster();
            if (cluster != null) {
                transformer.setParameter("gridMembers", String.join(",", cluster.members()));
                transformer.setParameter("gridHost", cluster.host());
                transformer.setParameter("gridPort", String.valueOf(cluster.port()));
            }
            var xml = new StringWriter();
            transformer.transform(new StreamSource(stock.toFile()), new StreamResult(xml));
            return xml.toString();
        } catch (TransformerException e) {
            throw new IOException("Cannot configure " + current, e);
        }
    }
}
