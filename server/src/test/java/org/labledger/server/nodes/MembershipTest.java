package org.labledger.server.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labledger.kernel.node.NodeRole;
import org.labledger.server.database.Databases;
import org.labledger.server.settings.DatabaseAddress;
import org.labledger.server.settings.Settings;
import org.labledger.server.testing.Metrics;
import org.labledger.server.testing.OtherPostgres;
import org.labledger.server.testing.TestServer;

class MembershipTest {

    @Test
    void aNodeIsHeardWhileItStartsAndTheNextRaisesTheAlarmIfItLacksItsKey(@TempDir Path folder) {
        Map<String, String> settings = new HashMap<>(new OtherPostgres().settings("DB_AUDIT_"));
        settings.put("LABLEDGER_ROLE", "commands");
        DatabaseAddress address =
                Settings.read(settings, "unused").ledgerDatabase().orElseThrow();
        SharedFolders folders = new SharedFolders(Map.of("LABLEDGER_KEY_DIR", folder.resolve("elsewhere")));
        Node first = new Node(UUID.randomUUID(), "first", NodeRole.BOTH, folders.settings(), "", "");
        try (HikariDataSource ledger = Databases.open(address, "jobs", Node.sessionName(first.id()));
                Membership joined = Membership.join(first, folders, ledger)) {
            await().until(() -> new NodeTable(ledger)
                    .all().stream()
                            .anyMatch(entry -> entry.node().equals(joined.self())
                                    && entry.seenAt().isAfter(entry.startedAt())));
        }

        try (TestServer next = new TestServer(folder, settings)) {
            assertThat(Metrics.readBy(next.admin()).of("alarms_total{kind=\"folders\"}"))
                    .isEqualTo(1);
        }
    }
}
