package org.labledger.server.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.Exports;
import org.labledger.server.testing.JarProcess;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.Race;
import org.labledger.server.testing.TestServer;
import tools.jackson.databind.JsonNode;

/** The built jar, under a 256 MB heap. */
class LargeExportIT {

    private static final Map<String, String> SETTINGS = Map.of("LABLEDGER_ADMIN_PASSWORD", TestServer.PASSWORD);

    @TempDir
    Path folder;

    @Test
    void fiveThousandEntriesOf100KbAreListedAndExportedAndTheJobSurvivesAKill() throws IOException {
        String entry = "{'area':'large','change_type':'x','value_after':'" + "0123456789".repeat(10_240) + "'}\n";
        Client auditor;
        String id;
        try (JarProcess first = new JarProcess(folder, SETTINGS, "serve")) {
            Lab lab = new Lab(Client.basic(first.awaitReady(), "admin", TestServer.PASSWORD), "UTC");
            auditor = lab.auditor();
            Client lis = lab.user("integrator");
            Race.of(
                    4,
                    n -> IntStream.range(0, 5)
                            .mapToObj(batch ->
                                    lis.post("/api/audits", entry.repeat(250)).expect(201))
                            .toList());
            lab.submit("{'area':'small','change_type':'x'}");
            assertThat(auditor.get("/api/audits?areas=large&per_page=1000").bytes().length)
                    .isGreaterThan(102_400_000);

            id = new Exports(auditor).request("{'areas':'large'}");
            lab.submit(entry);
            await().atMost(Duration.ofMinutes(3))
                    .until(() -> auditor.get(Exports.PATH + "/" + id)
                                    .json()
                                    .path("rows_done")
                                    .asInt()
                            > 0);
            assertThat(auditor.get(Exports.PATH + "/" + id)
                            .json()
                            .path("status")
                            .asString())
                    .isEqualTo("running");
            first.kill();
            assertThat(first.output()).doesNotContain("OutOfMemory");
            assertThat(spooled())
                    .as("the rows that were cut off lie with the export")
                    .isNotEmpty();
        }

        try (JarProcess second = new JarProcess(folder, SETTINGS, "serve")) {
            Exports exports = new Exports(auditor.at(second.awaitReady()));
            JsonNode export = exports.reached(id, "status", "done", "failed");

            assertThat(sheetBytes(exports.file(export, 0))).isGreaterThan(5000L * 102_400);
            assertThat(export.at("/files/0/rows").asInt()).isEqualTo(5000);
            assertThat(second.output()).doesNotContain("OutOfMemory");
            assertThat(spooled()).isEmpty();
        }
    }

    private List<Path> spooled() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("labledger-data/exports"))) {
            return files.filter(file -> file.toString().endsWith(".xml")).toList();
        }
    }

    private long sheetBytes(byte[] workbook) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
            ZipEntry entry = zip.getNextEntry();
            while (!entry.getName().endsWith("sheet1.xml")) {
                entry = zip.getNextEntry();
            }
            return zip.transferTo(OutputStream.nullOutputStream());
        }
    }
}
