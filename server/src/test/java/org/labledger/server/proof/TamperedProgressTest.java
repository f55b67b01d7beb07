package org.labledger.server.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.OtherPostgres;
import org.labledger.server.testing.TestServer;

/** A superuser changes how far the ledger, the views or the jobs seem to have got. That affects all sites, so each test has a server of its own. */
class TamperedProgressTest {

    private static final String ENTRY = "{'area':'a','change_type':'x','username':'bench'}";

    private final OtherPostgres database = new OtherPostgres();

    @TempDir
    Path data;

    @Test
    void aForgedRowIsCaughtAlsoWhenTheViewsClaimToBeBehind() {
        try (TestServer server = new TestServer(data, database.settings("DB_AUDIT_"))) {
            Lab lab = new Lab(server.admin(), "UTC");
            Client auditor = lab.auditor();
            auditor.get("/api/me").expect(200);
            lab.submit(ENTRY);

            database.superuser()
                    .sql(
                            "update views.audit_entry set username = 'other' where username = 'bench'; update views.last_event set position = position - 1")
                    .update();

            assertThat(auditor.post("/api/verifications", "")
                            .expect(200)
                            .path("problem")
                            .asString())
                    .contains("past the position");
        }
    }

    @Test
    void whenTheLedgersEndIsCutOffAndWrittenAgainTheViewsStopAndDoNotSkipEntries() {
        try (TestServer server = new TestServer(data, database.settings("DB_AUDIT_"))) {
            Lab lab = new Lab(server.admin(), "UTC");
            Client integrator = lab.user("integrator");
            integrator.post("/api/audits", ENTRY).expect(201);
            lab.submit(ENTRY);

            database.superuser()
                    .sql(
                            "alter table ledger.event disable trigger all; delete from ledger.event where position = (select max(position) from ledger.event)")
                    .update();
            integrator.post("/api/audits", ENTRY.repeat(3)).expect(201);

            await().atMost(Duration.ofSeconds(30))
                    .until(() ->
                            server.anonymous().get("/actuator/health/readiness").status() == 503);
        }
    }

    @Test
    void theScheduledCheckFindsAChangeAlsoWhenTheDatabasesJobsArePutOff() {
        Map<String, String> settings = new HashMap<>(database.settings("DB_AUDIT_"));
        settings.put("LABLEDGER_VERIFY_SECONDS", "1");
        try (TestServer server = new TestServer(data, settings)) {
            Lab lab = new Lab(server.admin(), "UTC");
            lab.submit(ENTRY);

            database.superuser()
                    .sql(
                            "update jobs.chore_task set execution_time = '2100-01-01'; update views.audit_entry set username = 'other' where username = 'bench'")
                    .update();

            await().atMost(Duration.ofSeconds(30))
                    .until(() -> !lab.trail("actions=VERIFICATION_FAILED").isEmpty());
        }
    }
}
