package org.labledger.server.testing;

import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import javax.sql.DataSource;
import org.labledger.server.Server;
import org.labledger.server.settings.Settings;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** A real server on embedded PostgreSQL. Most tests share one and keep apart by having their own sites. */
public final class TestServer implements AutoCloseable {

    public static final String PASSWORD = "correct horse battery";

    private static TestServer shared;

    private final Map<String, String> environment = new HashMap<>();
    private Server server;

    public TestServer(Path folder, Map<String, String> settings) {
        environment.putAll(Map.of(
                "LABLEDGER_PORT", "0", "LABLEDGER_DATA_DIR", folder.toString(), "LABLEDGER_ADMIN_PASSWORD", PASSWORD));
        environment.putAll(settings);
        start();
    }

    public static synchronized TestServer shared() {
        if (shared == null) {
            shared = new TestServer(
                    Path.of("target", "test-data", UUID.randomUUID().toString()), Map.of());
        }
        return shared;
    }

    public void start() {
        server = Server.start(Settings.read(environment, "unused"), started -> {});
        await().atMost(Duration.ofSeconds(60))
                .pollDelay(Duration.ZERO)
                .until(() -> anonymous().get("/actuator/health/readiness").status() == 200);
    }

    @Override
    public void close() {
        server.close();
    }

    public URI address() {
        return server.address();
    }

    public <T> T bean(Class<T> type) {
        return server.bean(type);
    }

    public <T> T bean(String name, Class<T> type) {
        return bean(Beans.class).context().getBean(name, type);
    }

    /** SQL as the application's own database user, which owns the tables. */
    public JdbcClient sql() {
        return JdbcClient.create(bean("ledgerPool", DataSource.class));
    }

    public long lastPosition() {
        return sql().sql("select max(position) from ledger.event")
                .query(Long.class)
                .single();
    }

    public Client admin() {
        return Client.basic(address(), "admin", PASSWORD);
    }

    public Client anonymous() {
        return Client.anonymous(address());
    }

    @Component
    record Beans(org.springframework.context.ApplicationContext context) {}
}
