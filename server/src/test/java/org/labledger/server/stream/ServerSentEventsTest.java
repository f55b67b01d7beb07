package org.labledger.server.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.Nodes;
import org.labledger.server.testing.TestServer;
import tools.jackson.databind.JsonNode;

class ServerSentEventsTest {

    private static final TestServer SERVER = TestServer.shared();

    private final long start = SERVER.lastPosition();
    private final Lab lab = new Lab();

    @Test
    void theStreamSaysWhatTheFeedDoesAndThenWhatHappens() throws IOException {
        Client auditor = lab.auditor();
        try (Listener stream = Listener.to(auditor, "after=" + start)) {
            stream.awaitData(2);
            Entries.submit(lab.user("integrator"), 1, "two\\nlines\\n\\ndata: forged");

            List<JsonNode> feed = Nodes.list(
                    auditor.get("/api/events?after=" + start).expect(200).path("data"));

            assertThat(stream.awaitData(feed.size())).isEqualTo(feed);
            assertThat(stream.field("id")).isEqualTo(Nodes.column(feed, "id"));
        }
    }

    @Test
    void aClientThatKeepsReconnectingWhileOthersWriteGetsEveryEventOnceInOrder() throws IOException {
        Client auditor = lab.auditor();
        Client integrator = lab.user("integrator");
        long from = SERVER.lastPosition();
        ExecutorService threads = Executors.newFixedThreadPool(3);
        for (int request = 0; request < 60; request++) {
            threads.execute(() -> Entries.submit(integrator, 5, "busy"));
        }
        threads.shutdown();

        List<String> ids = new ArrayList<>();
        while (ids.size() < 300) {
            String last = ids.isEmpty() ? "" + from : ids.get(ids.size() - 1);
            try (Listener stream = Listener.to(auditor.withHeader("Last-Event-ID", last), "after=0")) {
                ids.addAll(Nodes.column(stream.awaitData(30).subList(0, 30), "id"));
            }
        }

        assertThat(ids).isEqualTo(Entries.positionsAt(SERVER, lab.site(), from));
    }

    @Test
    void aClientThatBeganAtTheLatestAndIsCutOffBeforeItsFirstEventMissesNothing() throws IOException {
        Client integrator = lab.user("integrator");
        String lastId;
        try (Listener stream = Listener.to(integrator, "after=latest")) {
            stream.awaitLine("id: ");
            assertThat(stream.data()).isEmpty();
            lastId = stream.field("id").get(0);
        }
        long missed = Entries.submit(integrator, 1, "in between");

        try (Listener stream = Listener.to(integrator.withHeader("Last-Event-ID", lastId), "after=latest")) {
            stream.awaitData(1);

            assertThat(stream.field("id")).containsExactly("" + missed);
        }
    }

    @Test
    void aRevokedTokenEndsItsStreamBeforeAnyLaterEvent() throws IOException {
        JsonNode token = lab.auditor().post("/api/tokens", "{}").expect(201);
        Client integrator = lab.user("integrator");
        try (Listener stream =
                Listener.to(lab.auditor().withToken(token.path("token").asString()), "after=" + start)) {
            Entries.submit(integrator, 1, "before");
            stream.awaitLine("\"value_after\":\"before\"");

            lab.auditor().delete("/api/tokens/" + token.path("id").asString()).expect(200);
            Entries.submit(integrator, 1, "too late");

            assertThat(stream.awaitEnd()).doesNotContain("too late").endsWith(": end bad_credentials\n");
        }
    }

    @Test
    void anExpiredTokenEndsItsStream() throws IOException {
        JsonNode token = lab.auditor().post("/api/tokens", "{}").expect(201);
        try (Listener stream =
                Listener.to(lab.auditor().withToken(token.path("token").asString()), "after=" + start)) {
            stream.awaitData(1);

            SERVER.sql()
                    .sql("update ledger.token set expires_at = now() where id = cast(? as uuid)")
                    .param(token.path("id").asString())
                    .update();

            assertThat(stream.awaitEnd()).endsWith(": end bad_credentials\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'sites':[]}                            | access_ended
            {'roles':['manager']}                   | access_ended
            {'roles':['integrator']}                | access_ended
            {'enabled':false}                       | bad_credentials
            {'password':'another long passphrase'}  | bad_credentials
            """)
    void aLossOfAccessEndsTheStreamBeforeAnyLaterEvent(String change, String cause) throws IOException {
        Client integrator = lab.user("integrator");
        try (Listener stream = Listener.to(lab.auditor(), "after=" + start)) {
            stream.awaitData(1);

            SERVER.admin()
                    .put("/api/users/" + lab.auditor().username() + "?reason=Moved", change)
                    .expect(200);
            Entries.submit(integrator, 1, "too late");

            assertThat(stream.awaitEnd()).doesNotContain("too late").endsWith(": end " + cause + "\n");
        }
    }

    @Test
    void anAdminsStreamTakesInANewSiteFromItsFirstEvent() throws IOException {
        try (Listener stream = Listener.to(SERVER.admin(), "after=latest&type=site.created")) {
            Lab added = new Lab();

            assertThat(Nodes.column(stream.awaitData(1), "site")).containsExactly(added.site());
        }
    }

    @Test
    void aLastEventIdThatIsNoPositionIsRefused() {
        assertThat(lab.auditor()
                        .withHeader("Last-Event-ID", "abc")
                        .get("/api/events/stream")
                        .problem(400, "invalid_parameter"))
                .startsWith("Last-Event-ID");
    }
}
