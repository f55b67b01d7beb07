package org.labledger.server.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.labledger.server.testing.Answer;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.Nodes;
import org.labledger.server.testing.Race;
import org.labledger.server.testing.TestServer;
import tools.jackson.databind.JsonNode;

class ReleaseTest {

    static final String SIGNED = "{'password':'" + TestServer.PASSWORD + "'}";

    private final Lab lab = new Lab().withKit();
    private final Client technician = lab.technician();
    private final Client manager = lab.manager();

    private String upload(String controlCt) {
        return "/api/runs/"
                + lab.upload("2026-03-02T09:30:00Z", controlCt).path("id").asString();
    }

    /** The first three cells of each row. */
    private List<String> exported(String run) {
        Answer csv = lab.user("integrator").get(run + "/lims-export");
        assertThat(csv.status()).as(csv::text).isEqualTo(200);
        assertThat(csv.header("Content-Type")).startsWith("text/csv");
        assertThat(csv.text()).startsWith("sample,target,lims_status,quantity,error_codes,");
        return csv.text()
                .lines()
                .skip(1)
                .map(line -> String.join(" ", List.of(line.split(",")).subList(0, 3)))
                .toList();
    }

    @Test
    void aRunGoesFromAFailedControlThroughItsResolutionToTheLims() {
        // The positive control comes up 3.2 SD late, so the mix's patients have no result and nothing can leave.
        String run = upload("26.6");
        assertThat(Nodes.codes(technician.get(run).expect(200), "A3")).containsExactly("INHERITED_CONTROL_FAILURE");
        manager.post(run + "/release", SIGNED).problem(409, "run_not_ready");
        technician.get(run + "/lims-export").problem(409, "run_not_released");

        // The technician finds the cause in the control itself and accepts it, which needs a reason.
        String accept = "{'wells':['A1'],'error_code':'WG13S_HIGH_WELL','resolution':'ACCEPT'%s}";
        technician.post(run + "/resolutions", accept.formatted("")).problem(422, "reason_required");
        JsonNode resolved = technician
                .post(run + "/resolutions", accept.formatted(",'reason':'Aliquot thawed twice'"))
                .expect(200);
        assertThat(resolved.path("status").asString()).isEqualTo("ready");
        assertThat(resolved.at("/decisions/0/made/username").asString()).isEqualTo(technician.username());

        // The trail has the decision, and the verdict before and after it.
        List<JsonNode> trail = lab.trail("areas=Runs");
        assertThat(Nodes.column(trail, "action")).startsWith("RUN_ANALYSED", "RESOLUTION_APPLIED");
        assertThat(trail.get(0).at("/value_before/status").asString()).isEqualTo("needs_review");
        assertThat(trail.get(0).at("/value_after/wells/A3/lims_status").asString())
                .isEqualTo("DETECTED");
        assertThat(trail.get(0).path("reason").asString()).isEqualTo("Aliquot thawed twice");

        // Ready is not released. The manager signs with the password, for the analysis on the screen.
        technician.get(run + "/lims-export").problem(409, "run_not_released");
        manager.post(run + "/release", "{'password':'not the password'}").problem(403, "signature_refused");
        String release = "{'password':'" + TestServer.PASSWORD + "','meaning':'Approved for reporting','analysis':%d}";
        manager.post(run + "/release", release.formatted(1)).problem(409, "analysis_changed");
        manager.post(run + "/release", release.formatted(2)).expect(200);
        JsonNode released = technician.get(run).expect(200);
        assertThat(released.path("status").asString()).isEqualTo("released");
        assertThat(released.at("/releases/0/signature/name").asString()).isEqualTo(manager.username());
        assertThat(released.at("/releases/0/signature/meaning").asString()).isEqualTo("Approved for reporting");
        assertThat(released.at("/releases/0/signature/signed_at").asString()).endsWith("Z");
        assertThat(lab.trail("areas=Runs").toString()).contains("RUN_RELEASED").doesNotContain(TestServer.PASSWORD);

        // The LIMS collects one row for each sample and target, and the first verdict is still there to read.
        assertThat(exported(run))
                .containsExactly("ACC-1 FluA DETECTED", "ACC-2 FluA NOT_DETECTED", "ACC-3 Noro DETECTED");
        assertThat(technician
                        .get(run + "?analysis=1")
                        .expect(200)
                        .path("status")
                        .asString())
                .isEqualTo("needs_review");
        assertThat(technician.get("/api/runs?status=released").expect(200).path("data"))
                .hasSize(1);
    }

    @Test
    void aReleasedRunChangesOnlyByAnAmendmentAndExportsOnlyWhatIsSigned() {
        String run = upload("25");
        String call = "{'wells':['A3'],'call':'negative','reason':'Bubble'}";
        manager.post(run + "/amendments", "{'reason':'Early'}").problem(409, "run_not_released");
        manager.post(run + "/release", SIGNED).expect(200);
        manager.post(run + "/release", SIGNED).problem(409, "run_released");
        technician.post(run + "/manual-calls", call).problem(409, "run_released");
        technician.post(run + "/analyses", "{'reason':'Again'}").problem(409, "run_released");

        manager.post(run + "/amendments", "{}").problem(422, "reason_required");
        manager.post(run + "/amendments", "{'reason':'The ward doubts ACC-1'}").expect(200);
        technician.post(run + "/manual-calls", call).expect(200);
        assertThat(technician.get(run + "/lims-export").problem(409, "run_not_released"))
                .contains("amended");
        manager.post(run + "/release", SIGNED).expect(200);

        JsonNode amended = technician.get(run).expect(200);
        assertThat(amended.at("/amendments/0/opened/reason").asString()).isEqualTo("The ward doubts ACC-1");
        assertThat(Nodes.texts(amended.at("/releases/1/amended_samples"))).containsExactly("ACC-1");
        assertThat(exported(run)).startsWith("ACC-1 FluA NOT_DETECTED");
        assertThat(technician.get(run + "/lims-export").text()).containsOnlyOnce(",2,true,");
        assertThat(Nodes.column(lab.trail("areas=Runs"), "action")).contains("AMENDMENT_OPENED", "MANUAL_CALL_MADE");
    }

    @Test
    void aSampleNameCannotRunAsAFormula() {
        String run = upload("25");
        technician
                .post(run + "/corrections", "{'wells':['A3'],'sample':'=1+2;@x','reason':'Test'}")
                .expect(200);
        manager.post(run + "/release", SIGNED).expect(200);

        assertThat(exported(run).get(0)).startsWith("'=1+2;'@x FluA");
    }

    @Test
    void aSignatureThatRacesADecisionNeverCoversAnUnseenVerdict() {
        String run = upload("25");

        List<Answer> answers = Race.of(
                2,
                n -> n == 0
                        ? manager.post(run + "/release", "{'password':'" + TestServer.PASSWORD + "','analysis':1}")
                        : technician.post(
                                run + "/manual-calls", "{'wells':['A3'],'call':'negative','reason':'Bubble'}"));

        assertThat(answers).extracting(Answer::status).containsExactlyInAnyOrder(200, 409);
    }
}
