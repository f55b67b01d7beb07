package org.labledger.server.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.JarProcess;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.TestServer;

/** Sends the built jar, with its 256 MB heap, the largest files that it must read and some that it must refuse, all at once. */
class UploadHeapIT {
    private static final String RDES = "Well\tSample\tSample Type\tTarget\tDye\tCq";

    @Test
    void largeAndOversizedUploadsAtOnceLeaveTheServerStanding(@TempDir Path folder) throws IOException {
        try (JarProcess server =
                new JarProcess(folder, Map.of("LABLEDGER_ADMIN_PASSWORD", TestServer.PASSWORD), "serve")) {
            Client technician = new Lab(Client.basic(server.awaitReady(), "admin", TestServer.PASSWORD), "UTC")
                    .withKit()
                    .technician();
            byte[] fullest = zipped(plate(10_000, 4, 50), 1);
            byte[] tooManyReadings = zipped(plate(10_000, 4, 100), 1);
            byte[] bomb = zipped(" ".repeat(1024 * 1024), 300);
            byte[] longText = (plate(7_000, 1, 45) + ("# " + "x".repeat(998) + "\n").repeat(30_000))
                    .getBytes(StandardCharsets.UTF_8);

            List<CompletableFuture<Integer>> statuses = new ArrayList<>();
            for (byte[] file :
                    List.of(fullest, fullest, fullest, longText, tooManyReadings, tooManyReadings, bomb, bomb)) {
                statuses.add(sending(technician, "/api/run-previews", file));
            }
            statuses.add(sending(technician, "/api/runs", zipped(plate(7_000, 1, 45), 1)));

            assertThat(statuses.stream().map(CompletableFuture::join))
                    .containsExactly(200, 200, 200, 200, 413, 413, 413, 413, 201);
            assertThat(server.output()).doesNotContain("OutOfMemoryError");
        }
    }

    private static CompletableFuture<Integer> sending(Client client, String path, byte[] file) {
        return CompletableFuture.supplyAsync(
                () -> client.upload(path, file).status(), task -> new Thread(task).start());
    }

    private static String plate(int wells, int targets, int cycles) {
        StringBuilder table = new StringBuilder(RDES);
        IntStream.rangeClosed(1, cycles).forEach(cycle -> table.append('\t').append(cycle));
        String readings = "\t1.5".repeat(cycles);
        for (int well = 1; well <= wells; well++) {
            for (String target : List.of("FluA", "FluB", "RSV", "IC").subList(0, targets)) {
                table.append("\n%d\tS%d\tunkn\t%s\tFAM\t24.5%s".formatted(well, well, target, readings));
            }
        }
        return table.append('\n').toString();
    }

    private static byte[] zipped(String text, int times) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("run.tsv"));
            for (int i = 0; i < times; i++) {
                zip.write(text.getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
