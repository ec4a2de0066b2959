package paike.ear.container;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;

/** A digest of each table's rows, leaving out those of other terms, which jobs may be working on. */
final class Fingerprint {

    /** What the server writes by itself, whatever the term. */
    private static final String BACKGROUND = "flyway_schema_history|EJB__TIMER__TBL|mail";

    private static final String TABLES = """
            select c.relname, exists (select from pg_attribute where attrelid = c.oid and attname = 'term_code')
            from pg_class c where c.relkind = 'r' and c.relnamespace = 'public'::regnamespace""";

    private static final String KEYS = """
            select child.relname, own.attname, parent.relname, theirs.attname from pg_constraint k
            join pg_class child on child.oid = k.conrelid join pg_class parent on parent.oid = k.confrelid
            join pg_attribute own on own.attrelid = k.conrelid and own.attnum = k.conkey[1]
            join pg_attribute theirs on theirs.attrelid = k.confrelid and theirs.attnum = k.confkey[1]
            where k.contype = 'f' and own.attnotnull and child.relnamespace = 'public'::regnamespace""";

    private final String term;
    private final Map<String, Boolean> namesTerm = new TreeMap<>();
    private final List<List<String>> keys = query(KEYS);
    private final String digests;

    Fingerprint(String term) {
        this.term = term;
        query(TABLES).stream()
                .filter(table -> !table.get(0).matches(BACKGROUND))
                .forEach(table -> namesTerm.put(table.get(0), table.get(1).equals("t")));
        digests = namesTerm.keySet().stream()
                .map(table -> "select '%s', md5(string_agg(t::text, '' order by t::text)) from \"%s\" t where %s"
                        .formatted(table, table, ofTerm(table).orElse("true")))
                .collect(Collectors.joining(" union all "));
    }

    /** The condition that a row is not another term's; empty for a table whose rows belong to no term. */
    private Optional<String> ofTerm(String table) {
        if (table.equals("config")) {
            return Optional.of("code = '" + term + "'");
        }
        if (namesTerm.getOrDefault(table, false)) {
            return Optional.of("coalesce(term_code, '" + term + "') = '" + term + "'");
        }
        return keys.stream()
                .filter(key -> key.get(0).equals(table) && !key.get(2).equals(table))
                .flatMap(key -> ofTerm(key.get(2)).stream()
                        .map(parent -> "%s in (select %s from \"%s\" where %s)"
                                .formatted(key.get(1), key.get(3), key.get(2), parent)))
                .findFirst();
    }

    /** Each table's name and digest. */
    Set<List<String>> take() {
        return Set.copyOf(query(digests));
    }

    private static List<List<String>> query(String sql) {
        try (Connection connection =
                        InitialContext.<DataSource>doLookup("jdbc/paike").getConnection();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<List<String>> all = new ArrayList<>();
            while (rows.next()) {
                List<String> row = new ArrayList<>();
                for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
                    row.add(rows.getString(column));
                }
                all.add(row);
            }
            return all;
        } catch (NamingException | SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
