package org.labledger.server.stream;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labledger.kernel.json.Json;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.Nodes;
import org.labledger.server.testing.TestServer;
import tools.jackson.databind.JsonNode;

/** Runs the programs in examples/ as a user does, through a proxy that spoils the first answers. */
class ExamplesTest {

    private static final TestServer SERVER = TestServer.shared();

    private enum Fault {
        LOSE_THE_ANSWER,
        UNAVAILABLE,
        CUT_OFF_AN_EVENT
    }

    @TempDir
    Path folder;

    private final Lab lab = new Lab();
    private final Queue<Fault> faults = new LinkedBlockingQueue<>();
    private final List<Process> programs = new ArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer proxy = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final String token = lab.user("integrator")
            .post("/api/tokens", "{}")
            .expect(201)
            .path("token")
            .asString();

    ExamplesTest() throws IOException {
        proxy.createContext("/", this::forward);
        proxy.setExecutor(threads);
        proxy.start();
    }

    @AfterEach
    void stop() {
        programs.forEach(Process::destroyForcibly);
        proxy.stop(0);
        threads.shutdownNow();
    }

    @Test
    void theSubmitterStoresEachEntryOnceThroughLostAnswersARefusalAndASecondRun() throws Exception {
        faults.addAll(List.of(Fault.LOSE_THE_ANSWER, Fault.UNAVAILABLE));
        String entries = Files.readString(Path.of("../examples/entries.ndjson")).repeat(400);
        Path file = Files.writeString(folder.resolve("entries.ndjson"), entries + "{\"area\": \"order\"}");

        assertThat(exitOf(start("Submit.java", file.toString()))).isEqualTo(1);
        assertThat(errors()).contains("entry 1001 was refused", "change_type").doesNotContain("Trying again after 4");

        // The last line is taken out, in an editor that saves the file the Windows way.
        Files.writeString(file, "\uFEFF" + entries.replace("\n", "\r\n"));

        assertThat(exitOf(start("Submit.java", file.toString())))
                .as(this::errors)
                .isZero();
        assertThat(faults).isEmpty();
        assertThat(output().stream().map(receipt -> receipt.path("accepted").asInt()))
                .containsExactly(0, 500, 0, 0, 200);
        assertThat(SERVER.sql()
                        .sql("select count(*) from ledger.event where site = ? and type = 'entry.submitted'")
                        .param(lab.site())
                        .query(Long.class)
                        .single())
                .isEqualTo(1200);
    }

    @Test
    void theConsumerPrintsEachEventOnceThroughABrokenConnectionAndARestart() throws Exception {
        Client integrator = lab.user("integrator");
        long from = SERVER.lastPosition();
        Path lastId = folder.resolve("last-id.txt");

        // It is stopped before its first event, so only the id of its start says where to go on.
        Process first = start("Follow.java", lastId.toString(), "after=latest");
        Listener.soon().until(() -> Files.exists(lastId));
        first.destroyForcibly().waitFor();

        String missed = "" + Entries.submit(integrator, 45, "while it was away");
        faults.add(Fault.CUT_OFF_AN_EVENT);
        start("Follow.java", lastId.toString(), "after=latest");
        Listener.soon().until(() -> Files.readString(lastId).equals(missed));
        String last = "" + Entries.submit(integrator, 5, "Grüße");
        Listener.soon().until(() -> Files.readString(lastId).equals(last));

        assertThat(faults).isEmpty();
        assertThat(Nodes.column(output(), "id")).hasSize(50).isEqualTo(Entries.positionsAt(SERVER, lab.site(), from));
        assertThat(output().get(49).at("/data/value_after").asString()).isEqualTo("Grüße");
    }

    private Process start(String example, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "../examples/" + example,
                "http://127.0.0.1:" + proxy.getAddress().getPort()));
        command.addAll(List.of(arguments));
        ProcessBuilder program = new ProcessBuilder(command)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("out").toFile()))
                .redirectError(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("err").toFile()));
        program.environment().put("LABLEDGER_TOKEN", token);
        programs.add(program.start());
        return programs.get(programs.size() - 1);
    }

    private static int exitOf(Process program) throws Exception {
        return program.onExit().get(90, TimeUnit.SECONDS).exitValue();
    }

    private List<JsonNode> output() throws IOException {
        return Files.readAllLines(folder.resolve("out")).stream()
                .map(line -> Json.read(line, JsonNode.class))
                .toList();
    }

    private String errors() {
        return Assertions.contentOf(folder.resolve("err").toFile());
    }

    private void forward(HttpExchange exchange) throws IOException {
        try (exchange) {
            Fault fault = faults.poll();
            byte[] body = exchange.getRequestBody().readAllBytes();
            if (fault == Fault.UNAVAILABLE) {
                exchange.sendResponseHeaders(503, -1);
                return;
            }
            HttpURLConnection server = (HttpURLConnection)
                    SERVER.address().resolve(exchange.getRequestURI()).toURL().openConnection();
            for (String header : List.of("Authorization", "Content-Type", "Idempotency-Key", "Last-Event-ID")) {
                exchange.getRequestHeaders()
                        .getOrDefault(header, List.of())
                        .forEach(value -> server.setRequestProperty(header, value));
            }
            if (body.length > 0) {
                server.setDoOutput(true);
                server.getOutputStream().write(body);
            }
            int status = server.getResponseCode();
            if (fault != Fault.LOSE_THE_ANSWER) {
                exchange.sendResponseHeaders(status, 0);
                InputStream answer = status < 400 ? server.getInputStream() : server.getErrorStream();
                copy(answer, exchange.getResponseBody(), fault == Fault.CUT_OFF_AN_EVENT ? 3000 : Integer.MAX_VALUE);
            }
            server.disconnect();
        }
    }

    private static void copy(InputStream from, OutputStream to, int limit) throws IOException {
        byte[] piece = new byte[8192];
        for (int left = limit, count;
                left > 0 && (count = from.read(piece, 0, Math.min(left, piece.length))) > 0;
                left -= count) {
            to.write(piece, 0, count);
            to.flush();
        }
    }
}
