package org.labledger.server.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A PostgreSQL server that the product did not start, as an operator would provide it. */
public final class OtherPostgres {

    private static EmbeddedPostgres postgres;

    private final String name = "db" + UUID.randomUUID().toString().replace("-", "");

    /** A new database, owned by a new user with no special rights. */
    public OtherPostgres() {
        JdbcClient superuser = JdbcClient.create(server().getPostgresDatabase());
        superuser.sql("create role " + name + " login password 'secret'").update();
        superuser.sql("create database " + name + " owner " + name).update();
    }

    private static synchronized EmbeddedPostgres server() {
        if (postgres == null) {
            try {
                postgres = EmbeddedPostgres.builder()
                        .setServerConfig("fsync", "on")
                        .start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return postgres;
    }

    public Map<String, String> settings(String prefix) {
        return Map.of(
                prefix + "HOST",
                "127.0.0.1",
                prefix + "PORT",
                Integer.toString(server().getPort()),
                prefix + "DATABASE",
                name,
                prefix + "USERNAME",
                name,
                prefix + "PASSWORD",
                "secret");
    }

    /** A session of the database's own user, under a name. */
    public Connection connect(String sessionName) throws SQLException {
        Connection session = server().getDatabase(name, name).getConnection();
        session.setClientInfo("ApplicationName", sessionName);
        return session;
    }

    public JdbcClient superuser() {
        return JdbcClient.create(server().getDatabase("postgres", name));
    }

    /** Ends the database's sessions and refuses new ones, or lets them in again. */
    public void setReachable(boolean reachable) {
        JdbcClient superuser = JdbcClient.create(server().getPostgresDatabase());
        superuser
                .sql("alter database " + name + " allow_connections " + reachable)
                .update();
        if (!reachable) {
            superuser
                    .sql("select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = ?")
                    .param(name)
                    .query(row -> {});
        }
    }
}
