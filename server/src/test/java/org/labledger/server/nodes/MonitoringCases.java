package org.labledger.server.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.labledger.server.nodes.NodePair.code;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.Metrics;
import org.labledger.server.testing.TestServer;
import tools.jackson.databind.JsonNode;

/** Health, alarms and metrics, when all is well and when it is not. */
interface MonitoringCases {

    String READINESS = "/actuator/health/readiness";

    NodePair pair();

    @Test
    default void whenAMachineFreezesWithANodeAndTheViewsWritesGoOnAndHealthTurnsDown() throws SQLException {
        Client integrator = pair().lab.user("integrator");
        UUID frozen = UUID.randomUUID();
        try (Connection node = pair().ledger.connect(Node.sessionName(frozen));
                Statement inLedger = node.createStatement();
                Connection obstacle = pair().views.connect("obstacle");
                Statement inViews = obstacle.createStatement()) {
            // A question to the views now gets neither an answer nor an error.
            obstacle.setAutoCommit(false);
            inViews.execute("lock table views.last_event");
            inLedger.execute("insert into jobs.node values ('" + frozen
                    + "', 'frozen', 'both', '{}', '', '', now(), now() - interval '31 s')");
            node.setAutoCommit(false);
            inLedger.execute("select pg_advisory_xact_lock(" + 0x4C4C_0001 + ", 0)");

            integrator.post("/api/audits", "{'area':'a','change_type':'x'}").expect(201);

            assertThat(node.isValid(5)).isFalse();
            awaitHealth(503);
            assertThat(status(pair().queries, READINESS)).isEqualTo(503);
            assertThat(status(pair().commands, READINESS)).isEqualTo(200);
        }
        awaitHealth(200);
    }

    @Test
    default void anEventThatCannotBeHandledTurnsHealthDownEverywhereAndRaisesOneAlarm() throws IOException {
        Client manager = pair().lab.manager();
        List<String> earlier = alarmMails("views");
        pair().views
                .superuser()
                .sql("alter table views.error_code add constraint fault check (error_code <> 'POISON')")
                .update();
        JsonNode written;
        try {
            written = manager.post("/api/error-codes", code("POISON")).expect(201);
            awaitHealth(503);

            assertThat(status(pair().queries, READINESS)).isEqualTo(503);
            assertThat(status(pair().commands, READINESS)).isEqualTo(200);
            assertThat(status(pair().queries, "/actuator/health/liveness")).isEqualTo(200);
            Metrics stuck = metrics(pair().commands);
            assertThat(stuck.of("projection_stuck")).isEqualTo(1);
            assertThat(stuck.of("projection_lag_events")).isEqualTo(1);
            assertThat(stuck.of("projection_lag_seconds")).isGreaterThan(3);
            await().until(() -> alarmMails("views").size() > earlier.size());
        } finally {
            pair().views
                    .superuser()
                    .sql("alter table views.error_code drop constraint fault")
                    .update();
        }

        awaitHealth(200);
        assertThat(manager.at(pair().queries.address())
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
        assertThat(metrics(pair().commands).of("alarms_total{kind=\"views\"}")
                        + metrics(pair().queries).of("alarms_total{kind=\"views\"}"))
                .isEqualTo(earlier.size() + 1);
    }

    @Test
    default void metricsCountAppendsAndVerificationsAndNameNoSite() {
        Client integrator = pair().lab.user("integrator");
        integrator.get("/api/me").expect(200);
        Metrics before = metrics(pair().commands);
        long position = integrator
                .post("/api/audits", "{'area':'a','change_type':'x'}".repeat(7))
                .expect(201)
                .path("position")
                .asLong();
        Metrics after = metrics(pair().commands);
        long began = Instant.now().getEpochSecond();
        pair().lab.auditor().post("/api/verifications", "").expect(200);

        assertThat(after.of("appended_events_total") - before.of("appended_events_total"))
                .isEqualTo(7);
        assertThat(after.of("append_seconds_bucket{le=\"+Inf\"}") - before.of("append_seconds_count"))
                .isEqualTo(1);
        assertThat(after.of("append_seconds_sum")).isGreaterThan(before.of("append_seconds_sum"));
        await().until(() -> metrics(pair().queries).of("ledger_position") >= position);
        Metrics reader = metrics(pair().queries);
        assertThat(reader.of("verification_last_timestamp_seconds"))
                .isBetween((double) began, (double) Instant.now().getEpochSecond());
        assertThat(reader.of("verification_failed_sites")).isZero();
        assertThat(reader.of("alarms_total{kind=\"folders\"}") + after.of("alarms_total{kind=\"folders\"}"))
                .isZero();
        assertThat(reader.text() + after.text()).doesNotContain(pair().lab.site(), integrator.username());
    }

    @Test
    default void metricsAreForTheScraperAndAdminsAlone() {
        assertThat(Metrics.readBy(pair().queries.admin()).of("ledger_position")).isPositive();
        pair().lab.auditor().get(Metrics.PATH).problem(403, "forbidden");
        pair().queries.anonymous().get(Metrics.PATH).expect(401);
        pair().queries
                .anonymous()
                .withToken(NodePair.TOKEN + "x")
                .get(Metrics.PATH)
                .expect(401);
        pair().queries.anonymous().withToken(NodePair.TOKEN).get("/api/me").expect(401);
    }

    private void awaitHealth(int expected) {
        await().atMost(Duration.ofSeconds(90))
                .until(() -> Stream.of(pair().commands, pair().queries)
                        .allMatch(node -> status(node, "/actuator/health") == expected));
    }

    private static int status(TestServer node, String path) {
        return node.anonymous().get(path).status();
    }

    private static Metrics metrics(TestServer node) {
        return Metrics.readBy(node.anonymous().withToken(NodePair.TOKEN));
    }

    private List<String> alarmMails(String kind) throws IOException {
        List<String> mails = new ArrayList<>();
        try (Stream<Path> files = Files.list(pair().folder.resolve("outbox"))) {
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
