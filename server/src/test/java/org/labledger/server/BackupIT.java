package org.labledger.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.JarProcess;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.TestServer;

class BackupIT {

    @TempDir
    Path folder;

    @Test
    void aRestoredLedgerVerifiesAgainstWhatAnAuditorKeptAndHasItsFiles() throws IOException {
        byte[] file = Lab.run("2026-03-02T09:30:00Z", "25");
        String run;
        Auditor auditor;
        try (TestServer original = new TestServer(folder.resolve("labledger-data"), Map.of())) {
            Lab lab = new Lab(original.admin(), "UTC").withKit();
            run = lab.technician()
                    .upload("/api/runs", file)
                    .expect(201)
                    .path("id")
                    .asString();
            auditor = new Auditor(lab.auditor(), folder).keepKeyAndCheckpoint();
            assertThat(output(1, Map.of(), "backup", "copy.zip")).contains("another LabLedger is using");
        }

        output(0, Map.of(), "backup", "copy.zip");
        Files.writeString(
                Files.createDirectory(folder.resolve("restored")).resolve("database-password"),
                "of another installation");
        assertThat(output(1, Map.of(), "restore", "copy.zip")).contains("holds a database already");
        assertThat(output(0, Map.of("LABLEDGER_DATA_DIR", "restored"), "restore", "copy.zip"))
                .contains(": 8 events verified");

        try (TestServer restored = new TestServer(folder.resolve("restored"), Map.of())) {
            Client client = auditor.client().at(restored.address());
            assertThat(client.get("/api/runs/" + run + "/file").bytes()).isEqualTo(file);
            auditor.save("bundle", client.get("/api/evidence").bytes());
        }
        assertThat(output(0, Map.of(), "verify", "bundle", "--key", "key", "--checkpoint", "checkpoint"))
                .contains("The first 8 events");
    }

    private String output(int status, Map<String, String> settings, String... arguments) {
        try (JarProcess command = new JarProcess(folder, settings, arguments)) {
            assertThat(command.awaitExit()).as(command::output).isEqualTo(status);
            return command.output();
        }
    }
}
