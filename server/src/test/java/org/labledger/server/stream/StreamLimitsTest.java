package org.labledger.server.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.labledger.query.stream.OpenStreams;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.LocalIssuer;
import org.labledger.server.testing.TestServer;

/** On a server of its own, with short times and room for eight streams. The last test stops it. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StreamLimitsTest {

    private static final LocalIssuer ISSUER = new LocalIssuer();

    @TempDir
    static Path folder;

    private static TestServer server;
    private static Lab lab;

    @BeforeAll
    static void start() {
        server = new TestServer(
                folder,
                Map.of(
                        "LABLEDGER_MAX_STREAMS", "8",
                        "LABLEDGER_HEARTBEAT_SECONDS", "1",
                        "LABLEDGER_STALL_SECONDS", "3",
                        "LABLEDGER_OIDC_ISSUER", ISSUER.address(),
                        "LABLEDGER_OIDC_AUDIENCE", LocalIssuer.AUDIENCE));
        lab = new Lab(server.admin(), "UTC");
        // More than the buffers of a connection can take.
        Entries.submit(lab.user("integrator"), 100, "x".repeat(100_000));
    }

    @AfterAll
    static void stop() {
        server.close();
        ISSUER.close();
    }

    @Test
    void aQuietStreamHasHeartbeatsAndEndsWhenTheProvidersTokenExpires() throws IOException {
        lab.auditor().withToken(providersToken(600)).get("/api/events?limit=1").expect(200);
        try (Listener stream = Listener.to(lab.auditor().withToken(providersToken(4)), "after=latest&type=run.*")) {
            assertThat(stream.awaitEnd()).contains(": heartbeat\n").endsWith(": end bad_credentials\n");
        }
    }

    @Test
    void aClientThatStopsReadingDelaysNobodyAndIsCutOff() throws IOException {
        awaitOpenStreams(0);
        try (Socket stalled = stalledClient();
                Listener quick = Listener.to(lab.auditor(), "after=latest")) {
            Entries.submit(lab.user("integrator"), 1, "for the quick");
            quick.awaitLine("for the quick");

            awaitOpenStreams(1);

            String got = drain(stalled);
            assertThat(got).contains("id: ").doesNotContain("for the quick");
            assertThat(got.length()).isLessThan(100 * 100_000);
        }
    }

    @Test
    void anAccountHasAQuarterOfTheStreamsAndGetsBackThoseItCloses() throws IOException {
        awaitOpenStreams(0);
        try (Listener first = Listener.to(lab.auditor(), "after=latest");
                Listener second = Listener.to(lab.auditor(), "after=latest");
                Listener ofAnother = Listener.to(server.admin(), "after=latest")) {
            List.of(first, second, ofAnother).forEach(stream -> stream.awaitLine(": connected"));

            lab.auditor().get("/api/events/stream").problem(429, "too_many_streams");
        }
        awaitOpenStreams(0);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void openStreamsDoNotHoldUpAStop() throws IOException {
        awaitOpenStreams(0);
        try (Socket stalled = stalledClient();
                Listener idle = Listener.to(lab.auditor(), "after=latest")) {
            idle.awaitLine(": heartbeat");

            // Left to itself, the web server would wait half a minute for them.
            assertThat(CompletableFuture.runAsync(server::close)).succeedsWithin(Duration.ofSeconds(25));

            assertThat(idle.awaitEnd()).doesNotContain("broken off");
            assertThat(drain(stalled)).contains("id: ");
        }
    }

    private static String providersToken(int seconds) {
        return ISSUER.token(
                "42",
                lab.site(),
                claims -> claims.claim("roles", List.of("auditor"))
                        .expirationTime(Date.from(Instant.now().plusSeconds(seconds))));
    }

    private static void awaitOpenStreams(int count) {
        Listener.soon().until(() -> server.bean(OpenStreams.class).count() == count);
    }

    private static Socket stalledClient() throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(64 * 1024);
        socket.setSoTimeout(30_000);
        socket.connect(new InetSocketAddress(
                server.address().getHost(), server.address().getPort()));
        socket.getOutputStream()
                .write(("GET /api/events/stream HTTP/1.1\r\nHost: localhost\r\nAuthorization: "
                                + lab.auditor().authorization() + "\r\n\r\n")
                        .getBytes(StandardCharsets.US_ASCII));
        awaitOpenStreams(1);
        return socket;
    }

    /** It returns only because the server has closed the connection. */
    private static String drain(Socket socket) throws IOException {
        return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
