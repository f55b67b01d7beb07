package org.labledger.bench.baseline;

import com.zaxxer.hikari.HikariDataSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.labledger.bench.data.Entry;
import org.labledger.bench.data.Trail;
import org.labledger.bench.rig.Clients;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Makes and fills the baseline's table, from outside the server. */
public record BaselineTable(DataSource database) {

    static final String COLUMNS =
            "source_id, created_at, username, site_name, area, change_type, action, entity_id, patient_id, reason, value_before, value_after";

    public void create() {
        sql("""
                create schema baseline;
                create table baseline.audits (
                    id bigint generated always as identity primary key, source_id text, created_at timestamptz not null,
                    username text not null, site_name text not null, area text not null, change_type text not null,
                    action text not null, entity_id text, patient_id text, reason text, value_before text, value_after text);
                create index on baseline.audits (created_at);
                create index on baseline.audits (site_name)""");
    }

    /** One COPY and one commit for each batch. */
    public void copy(Trail trail, int clients) {
        try (HikariDataSource pool = new HikariDataSource()) {
            pool.setDataSource(database);
            pool.setMaximumPoolSize(clients);
            Clients.share(clients, trail.batches(), batch -> {
                String lines =
                        trail.batch(batch).stream().map(BaselineTable::line).collect(Collectors.joining());
                try (Connection connection = pool.getConnection()) {
                    connection
                            .unwrap(PGConnection.class)
                            .getCopyAPI()
                            .copyIn(
                                    "copy baseline.audits (" + COLUMNS + ") from stdin",
                                    new ByteArrayInputStream(lines.getBytes(StandardCharsets.UTF_8)));
                } catch (SQLException | IOException e) {
                    throw new IllegalStateException(e);
                }
            });
        }
    }

    private void sql(String statements) {
        JdbcClient.create(database).sql(statements).update();
    }

    /** The synthetic values hold no tab, line break or backslash. */
    private static String line(Entry entry) {
        return String.join(
                        "\t",
                        entry.sourceId(),
                        entry.createdAt().toString(),
                        entry.username(),
                        entry.siteName(),
                        entry.area(),
                        entry.changeType(),
                        entry.action(),
                        entry.entityId(),
                        entry.patientId(),
                        entry.reason(),
                        entry.valueBefore().json(),
                        entry.valueAfter().json())
                + "\n";
    }
}
