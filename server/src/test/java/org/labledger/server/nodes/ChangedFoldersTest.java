package org.labledger.server.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labledger.server.testing.Metrics;
import org.labledger.server.testing.OtherPostgres;
import org.labledger.server.testing.TestServer;

class ChangedFoldersTest {

    @Test
    void aNodeThatLacksTheLastOnesKeyRaisesTheAlarm(@TempDir Path folder) {
        Map<String, String> settings = new HashMap<>(new OtherPostgres().settings("DB_AUDIT_"));
        settings.put("LABLEDGER_ROLE", "commands");
        try (TestServer first = new TestServer(folder, settings)) {
            assertThat(alarms(first)).isZero();
        }

        settings.put("LABLEDGER_KEY_DIR", folder.resolve("elsewhere").toString());
        try (TestServer next = new TestServer(folder, settings)) {
            assertThat(alarms(next)).isEqualTo(1);
        }
    }

    private static double alarms(TestServer node) {
        return Metrics.readBy(node.admin()).of("alarms_total{kind=\"folders\"}");
    }
}
