package org.labledger.server.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.labledger.query.views.ViewProgress;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.OtherPostgres;
import org.labledger.server.testing.TestServer;

/** One node for commands and one for queries, with the ledger in one database and the views in another. */
final class NodePair implements AutoCloseable {

    static final String TOKEN = "a-synthetic-token-for-the-scraper";

    final OtherPostgres ledger = new OtherPostgres();
    final OtherPostgres views = new OtherPostgres();
    final Path folder;
    final TestServer commands;
    final TestServer queries;
    final Lab lab;

    NodePair(Path folder) {
        this.folder = folder;
        commands = new TestServer(folder, settings("LABLEDGER_ROLE", "commands", "LABLEDGER_NODE_NAME", "writer"));
        // It is ready with no node for queries, and builds no views itself.
        assertThat(commands.bean(ViewProgress.class).position()).isZero();
        queries = new TestServer(
                folder,
                settings(
                        "LABLEDGER_ROLE",
                        "queries",
                        "LABLEDGER_NODE_NAME",
                        "reader",
                        "LABLEDGER_TRUSTED_PROXIES",
                        "127.0.0.1, 192.0.2.0/24"));
        lab = new Lab(commands.admin(), "UTC").withKit();
    }

    Map<String, String> settings(String... pairs) {
        Map<String, String> settings = new HashMap<>(ledger.settings("DB_AUDIT_"));
        settings.putAll(views.settings("DB_VIEWS_"));
        settings.putAll(Map.of(
                "LABLEDGER_METRICS_TOKEN",
                TOKEN,
                "LABLEDGER_ALARM_TO",
                "duty@lab.example",
                "LABLEDGER_STUCK_SECONDS",
                "6"));
        for (int i = 0; i < pairs.length; i += 2) {
            settings.put(pairs[i], pairs[i + 1]);
        }
        return settings;
    }

    static String code(String name) {
        return "{'error_code':'" + name + "','error_message':'m'}";
    }

    @Override
    public void close() {
        queries.close();
        commands.close();
    }
}
