package org.labledger.server.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labledger.kernel.ledger.CommitSignal;
import org.labledger.query.views.ViewProgress;
import org.labledger.server.pages.Session;
import org.labledger.server.settings.CannotStart;
import org.labledger.server.testing.Answer;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.Exports;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.Metrics;
import org.labledger.server.testing.Nodes;
import org.labledger.server.testing.OtherPostgres;
import org.labledger.server.testing.TestServer;
import tools.jackson.databind.JsonNode;

/** One node for commands and one for queries, with the ledger in one database and the views in another. */
class RolesTest {

    private static final OtherPostgres LEDGER = new OtherPostgres();
    private static final OtherPostgres VIEWS = new OtherPostgres();
    private static final String TOKEN = "a-synthetic-token-for-the-scraper";
    private static final String READINESS = "/actuator/health/readiness";

    @TempDir
    static Path folder;

    private static TestServer commands;
    private static TestServer queries;
    private static Lab lab;

    @BeforeAll
    static void start() {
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

    @AfterAll
    static void stop() {
        queries.close();
        commands.close();
    }

    @Test
    void eachNodeRefusesTheOthersRoutesAndSaysWhereToGo() {
        Client writer = lab.manager();
        Client reader = writer.at(queries.address());

        assertThat(writer.get("/api/error-codes").problem(421, "wrong_node"))
                .contains("commands only", "serves queries");
        assertThat(reader.post("/api/error-codes", code("REFUSED")).problem(421, "wrong_node"))
                .contains("queries only", "serves commands");
        assertThat(reader.get("/api/error-codes").expect(200).toString()).doesNotContain("REFUSED\"");
        String mutation = "{'query':'mutation { createErrorCodes(codes: []) { version } }'}";
        String query = "{'query':'{ errorCodes { errorCode } }'}";
        assertThat(List.of(writer.post("/graphql", query), reader.post("/graphql", mutation)))
                .allSatisfy(answer -> assertThat(answer.text()).contains("wrong_node"));
        assertThat(List.of(reader.post("/graphql", query), writer.post("/graphql", mutation)))
                .allSatisfy(answer -> assertThat(answer.text()).doesNotContain("wrong_node"));
        reader.get("/api/retention").expect(200);
        lab.auditor().post("/api/verifications", "").expect(200);
        assertThat(Nodes.list(queries.admin().get("/api/nodes").expect(200).path("data")))
                .filteredOn(node -> node.path("state").asString().equals("running"))
                .map(node -> node.path("name").asString() + " "
                        + node.path("role").asString() + " " + node.path("answering"))
                .containsExactly("writer commands false", "reader queries true");
    }

    @Test
    void aWriteOnOneNodeShowsOnTheOtherOnceItsPositionIsAskedFor() {
        for (int n = 0; n < 5; n++) {
            JsonNode written =
                    lab.manager().post("/api/error-codes", code("SEEN_" + n)).expect(201);

            assertThat(lab.manager()
                            .at(queries.address())
                            .get("/api/error-codes?min_position=" + written.path("position"))
                            .text())
                    .contains("SEEN_" + n);
        }
    }

    @Test
    void aCommitOnOneNodeWakesThoseWhoWaitOnTheOther() {
        await().until(() -> queries.bean(Peers.class).running() == 2);
        Client integrator = lab.user("integrator");
        long seen = queries.bean(CommitSignal.class).commits();

        integrator.post("/api/audits", "{'area':'a','change_type':'x'}").expect(201);

        await().until(() -> queries.bean(CommitSignal.class).commits() > seen);
    }

    @Test
    void aTokenFromOneNodeWorksOnTheOtherUntilItIsRevoked() {
        Client reader = lab.technician().at(queries.address());
        JsonNode token = reader.post("/api/tokens", "{}").expect(201);
        Client bearer = lab.technician().withToken(token.path("token").asString());

        bearer.get("/api/me").expect(200);
        reader.delete("/api/tokens/" + token.path("id").asString() + "?reason=Lost")
                .expect(200);
        bearer.get("/api/me").expect(401);
    }

    @Test
    void aBrowserCanSignInAtEitherNodeAndIsToldThatPagesNeedBothRoles() {
        for (TestServer node : List.of(commands, queries)) {
            Session door = Session.atTheDoor(node.address());
            String cookie = door.signIn(lab.manager().username(), TestServer.PASSWORD, "/")
                    .header("Set-Cookie")
                    .split(";", 2)[0];

            Answer page = new Session(node.address(), cookie, "").page("/runs");

            assertThat(page.status()).isEqualTo(421);
            assertThat(page.text()).contains("<html", "The web pages need a node that serves both");
        }
    }

    @Test
    void aKeyRotatedOnOneNodeIsTheOthersKeyToo() {
        String before = queries.admin().get("/api/checkpoint-key").text();

        String rotated = commands.admin()
                .post("/api/checkpoint-key/rotations", "{'reason':'Yearly'}")
                .expect(201)
                .path("key")
                .asString();

        assertThat(queries.admin().get("/api/checkpoint-key").text())
                .isNotEqualTo(before)
                .isEqualTo(rotated + "\n");
    }

    @Test
    void aNodeThatDoesNotShareWhatItMustIsRefused(@TempDir Path other) {
        for (String setting : List.of(
                "LABLEDGER_KEY_DIR", "LABLEDGER_CHECKPOINT_DIR", "LABLEDGER_ARCHIVE_DIR", "LABLEDGER_EXPORT_DIR")) {
            assertRefused(settings(setting, other.toString()), "other folders for " + setting + ".");
        }
        assertRefused(
                settings("LABLEDGER_S3_BUCKET", "other", "LABLEDGER_S3_ENDPOINT", "http://127.0.0.1:1"),
                "another store of exports");
        assertRefused(LEDGER.settings("DB_AUDIT_"), "other views");
    }

    @Test
    void aFrozenNodeCannotKeepTheAppendLock() throws SQLException {
        Client manager = lab.manager();
        UUID frozen = UUID.randomUUID();
        try (Connection session = LEDGER.connect(Node.sessionName(frozen));
                Statement sql = session.createStatement()) {
            sql.execute("insert into jobs.node values ('" + frozen
                    + "', 'frozen', 'both', '{}', '', '', now(), now() - interval '31 s')");
            session.setAutoCommit(false);
            sql.execute("select pg_advisory_xact_lock(" + 0x4C4C_0001 + ", 0)");

            manager.post("/api/error-codes", code("PAST_THE_FROZEN")).expect(201);

            assertThat(session.isValid(5)).isFalse();
        }
    }

    @Test
    void anEventThatCannotBeHandledTurnsHealthDownEverywhereAndRaisesOneAlarm() throws IOException {
        Client manager = lab.manager();
        List<String> earlier = alarmMails("views");
        VIEWS.superuser()
                .sql("alter table views.error_code add constraint fault check (error_code <> 'POISON')")
                .update();
        JsonNode written;
        try {
            written = manager.post("/api/error-codes", code("POISON")).expect(201);
            await().atMost(Duration.ofSeconds(30))
                    .until(() ->
                            Stream.of(commands, queries).allMatch(node -> status(node, "/actuator/health") == 503));

            assertThat(status(queries, READINESS)).isEqualTo(503);
            assertThat(status(commands, READINESS)).isEqualTo(200);
            assertThat(status(queries, "/actuator/health/liveness")).isEqualTo(200);
            Metrics stuck = metrics(commands);
            assertThat(stuck.of("projection_stuck")).isEqualTo(1);
            assertThat(stuck.of("projection_lag_events")).isEqualTo(1);
            assertThat(stuck.of("projection_lag_seconds")).isGreaterThan(3);
            await().until(() -> alarmMails("views").size() > earlier.size());
        } finally {
            VIEWS.superuser()
                    .sql("alter table views.error_code drop constraint fault")
                    .update();
        }

        await().atMost(Duration.ofSeconds(90))
                .until(() -> Stream.of(commands, queries).allMatch(node -> status(node, "/actuator/health") == 200));
        assertThat(manager.at(queries.address())
                        .get("/api/error-codes?min_position=" + written.path("position"))
                        .text())
                .contains("POISON");
        assertThat(alarmMails("views"))
                .filteredOn(mail -> !earlier.contains(mail))
                .singleElement()
                .asString()
                .contains(
                        "To: duty@lab.example",
                        "stuck after position " + (written.path("position").asLong() - 1));
        assertThat(metrics(commands).of("alarms_total{kind=\"views\"}")
                        + metrics(queries).of("alarms_total{kind=\"views\"}"))
                .isEqualTo(earlier.size() + 1);
    }

    @Test
    void metricsCountAppendsAndVerificationsAndNameNoSite() {
        Client integrator = lab.user("integrator");
        integrator.get("/api/me").expect(200);
        Metrics before = metrics(commands);
        long position = integrator
                .post("/api/audits", "{'area':'a','change_type':'x'}".repeat(7))
                .expect(201)
                .path("position")
                .asLong();
        Metrics after = metrics(commands);
        long began = Instant.now().getEpochSecond();
        lab.auditor().post("/api/verifications", "").expect(200);

        assertThat(after.of("appended_events_total") - before.of("appended_events_total"))
                .isEqualTo(7);
        assertThat(after.of("append_seconds_bucket{le=\"+Inf\"}") - before.of("append_seconds_count"))
                .isEqualTo(1);
        assertThat(after.of("append_seconds_sum")).isGreaterThan(before.of("append_seconds_sum"));
        await().until(() -> metrics(queries).of("ledger_position") >= position);
        Metrics reader = metrics(queries);
        assertThat(reader.of("verification_last_timestamp_seconds"))
                .isBetween((double) began, (double) Instant.now().getEpochSecond());
        assertThat(reader.of("verification_failed_sites")).isZero();
        assertThat(reader.text() + after.text()).doesNotContain(lab.site(), integrator.username());
    }

    @Test
    void metricsAreForTheScraperAndAdminsAlone() {
        assertThat(Metrics.readBy(queries.admin()).of("ledger_position")).isPositive();
        lab.auditor().get(Metrics.PATH).problem(403, "forbidden");
        queries.anonymous().get(Metrics.PATH).expect(401);
        queries.anonymous().withToken(TOKEN + "x").get(Metrics.PATH).expect(401);
        queries.anonymous().withToken(TOKEN).get("/api/me").expect(401);
    }

    @Test
    void forwardedHeadersCountFromATrustedProxyAlone() {
        Client proxied = lab.auditor()
                .withHeader("X-Forwarded-For", "198.51.100.1, 203.0.113.7, 192.0.2.9")
                .withHeader("X-Forwarded-Proto", "https")
                .withHeader("X-Forwarded-Host", "ledger.lab.example:8443");
        Client trusted = new Client(queries.address(), proxied.username(), proxied.authorization(), proxied.headers());
        JsonNode export = new Exports(trusted).finished("{'format':'csv'}");
        JsonNode untrusted = proxied.post("/api/verifications", "").expect(200);

        assertThat(export.at("/files/0/url").asString()).startsWith("https://ledger.lab.example:8443/api/");
        assertThat(trusted.withHeader("X-Forwarded-Host", "ledger.lab.example")
                        .get(Exports.PATH)
                        .json()
                        .at("/data/0/files/0/url")
                        .asString())
                .startsWith("https://ledger.lab.example/api/");
        // This header is sent only over a connection that counts as secure.
        assertThat(trusted.get("/api/me").header("Strict-Transport-Security")).isNotNull();
        assertThat(proxied.get("/api/me").header("Strict-Transport-Security")).isNull();
        assertThat(cookieThroughProxy(queries)).contains("Secure");
        assertThat(cookieThroughProxy(commands)).doesNotContain("Secure");
        JsonNode trail = trusted.get("/api/audits?min_position=" + untrusted.path("position"))
                .expect(200)
                .path("data");
        assertThat(Nodes.find(trail, "action", "EXPORT_REQUESTED")
                        .path("ip_address")
                        .asString())
                .isEqualTo("203.0.113.7");
        assertThat(Nodes.find(trail, "action", "VERIFICATION_PASSED")
                        .path("ip_address")
                        .asString())
                .isEqualTo("127.0.0.1");
    }

    @Test
    void anAccountPastItsRateIsRefusedAndOthersAreNot() {
        try (TestServer strict =
                new TestServer(folder, settings("LABLEDGER_ROLE", "commands", "LABLEDGER_RATE_LIMIT", "1"))) {
            Client eager = lab.technician().at(strict.address());
            eager.get("/api/me").expect(200);

            Answer refused = Stream.generate(() -> eager.get("/api/me"))
                    .limit(20)
                    .filter(answer -> answer.status() != 200)
                    .findFirst()
                    .orElseThrow();

            assertThat(refused.problem(429, "too_many_requests")).contains("1 requests a second");
            assertThat(refused.header("Retry-After")).isEqualTo("1");
            lab.manager().at(strict.address()).get("/api/me").expect(200);
            await().until(() -> eager.get("/api/me").status() == 200);
        }
    }

    private static Map<String, String> settings(String... pairs) {
        Map<String, String> settings = new HashMap<>(LEDGER.settings("DB_AUDIT_"));
        settings.putAll(VIEWS.settings("DB_VIEWS_"));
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

    private static void assertRefused(Map<String, String> settings, String cause) {
        assertThatThrownBy(() -> new TestServer(folder, settings).close())
                .isInstanceOf(CannotStart.class)
                .hasMessageContainingAll("the node writer is running", cause);
    }

    private static String cookieThroughProxy(TestServer node) {
        return node.anonymous()
                .withHeader("X-Forwarded-Proto", "https")
                .get("/sign-in")
                .header("Set-Cookie");
    }

    private static String code(String name) {
        return "{'error_code':'" + name + "','error_message':'m'}";
    }

    private static int status(TestServer node, String path) {
        return node.anonymous().get(path).status();
    }

    private static Metrics metrics(TestServer node) {
        return Metrics.readBy(node.anonymous().withToken(TOKEN));
    }

    private static List<String> alarmMails(String kind) throws IOException {
        List<String> mails = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder.resolve("outbox"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".eml")).toList()) {
                mails.add(Files.readString(file));
            }
        }
        return mails.stream()
                .filter(mail -> mail.contains("Subject: LabLedger alarm: " + kind))
                .toList();
    }
}
