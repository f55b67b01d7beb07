package org.labledger.server.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.labledger.server.testing.Answer;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.Nodes;
import org.labledger.server.testing.Race;
import tools.jackson.databind.JsonNode;

class ReviewTest {

    private static final String ACCEPT =
            "{'wells':['A1'],'error_code':'WG13S_HIGH_WELL','resolution':'ACCEPT','reason':'Known'}";

    private final Lab lab = new Lab().withKit();
    private final Client technician = lab.technician();
    private final Client manager = lab.manager();
    private final String run =
            "/api/runs/" + lab.upload("2026-03-02T09:30:00Z", "26.6").path("id").asString();

    private static String status(Answer answer) {
        return answer.expect(200).path("status").asString();
    }

    private static String choice(int decision) {
        return "{'decision':" + decision + ",'reason':'Looked at it'}";
    }

    @Test
    void aResolutionThatAsksForApprovalWaitsForASecondPersonAlsoThroughItsTwin() {
        manager.put(
                        "/api/error-codes?reason=Policy",
                        "{'error_code':'WG13S_HIGH_WELL','resolutions':[{'code':'ACCEPT','skip_rules':['wg13s'],'needs_approval':true}]}")
                .expect(200);

        JsonNode pending = manager.post(run + "/resolutions", ACCEPT).expect(200);
        assertThat(pending.at("/decisions/0/state").asString()).isEqualTo("pending");
        assertThat(Nodes.codes(pending, "A3")).containsExactly("INHERITED_CONTROL_FAILURE");
        manager.post(run + "/approvals", choice(1)).problem(403, "second_person_required");
        assertThat(status(manager.post(run + "/rejections", choice(1)))).isEqualTo("needs_review");
        manager.post(run + "/approvals", choice(1)).problem(409, "decision_closed");

        assertThat(status(technician.post(run + "/resolutions", ACCEPT.replace("_WELL", "_TARGET"))))
                .isEqualTo("needs_review");
        JsonNode approved = manager.post(run + "/approvals", choice(2)).expect(200);
        assertThat(approved.path("status").asString()).isEqualTo("ready");
        assertThat(approved.at("/decisions/1/approved/username").asString()).isEqualTo(manager.username());
        assertThat(Nodes.column(lab.trail("areas=Runs"), "action"))
                .contains("RESOLUTION_REQUESTED", "DECISION_REJECTED", "DECISION_APPROVED");
    }

    @Test
    void aResolutionOutlastsANewAnalysisAndEndsWhenWithdrawn() {
        technician.post(run + "/resolutions", ACCEPT).expect(200);
        technician.post(run + "/resolutions", ACCEPT).problem(409, "already_resolved");

        assertThat(status(technician.post(run + "/analyses", "{'reason':'Again'}")))
                .isEqualTo("ready");
        assertThat(status(technician.post(run + "/withdrawals", choice(1)))).isEqualTo("needs_review");
    }

    @Test
    void peopleWhoResolveAtOnceLoseNothing() {
        List<String> wells = List.of("A3", "A4");

        Race.of(
                2,
                n -> (n == 0 ? technician : manager)
                        .post(
                                run + "/resolutions",
                                "{'wells':['%s'],'error_code':'INHERITED_CONTROL_FAILURE','resolution':'%s','reason':'Race'}"
                                        .formatted(wells.get(n), n == 0 ? "REPEAT" : "REEXTRACT"))
                        .expect(200));

        JsonNode after = technician.get(run).expect(200);
        assertThat(after.path("analysis").asInt()).isEqualTo(3);
        assertThat(Nodes.column(after.path("results"), "lims_status")).containsExactly("RPT", "RXT", "DETECTED");
    }

    @Test
    void aBlockedWellIsMendedByCorrectingItsSample() {
        manager.put("/api/kit?reason=Pattern", "accession_pattern: ACC-[12]|ACC-9\n" + Lab.KIT)
                .expect(200);
        String blocked = "/api/runs/"
                + lab.upload("2026-03-03T09:30:00Z", "25").path("id").asString();
        technician
                .post(
                        blocked + "/resolutions",
                        "{'wells':['B1'],'error_code':'INVALID_ACCESSION','resolution':'ACCEPT','reason':'No'}")
                .problem(422, "not_resolvable");

        JsonNode mended = technician
                .post(blocked + "/corrections", "{'wells':['B1'],'sample':'ACC-9','reason':'Typing slip'}")
                .expect(200);

        assertThat(mended.path("status").asString()).isEqualTo("ready");
        assertThat(Nodes.well(mended, "B1").path("sample").asString()).isEqualTo("ACC-9");
        assertThat(Nodes.well(mended, "B1").path("sample_in_file").asString()).isEqualTo("ACC-3");
        assertThat(technician.get("/api/runs?sample=acc-9").expect(200).path("data"))
                .hasSize(1);
    }

    @Test
    void onePersonCannotCorrectAFailedControlAway() {
        JsonNode pending = technician
                .post(run + "/corrections", "{'wells':['A1'],'role':'patient','reason':'Mislabelled'}")
                .expect(200);
        assertThat(Nodes.well(pending, "A1").path("role").asString()).isEqualTo("positive_control");

        assertThat(Nodes.well(manager.post(run + "/approvals", choice(1)).expect(200), "A1")
                        .path("role")
                        .asString())
                .isEqualTo("patient");
    }

    @Test
    void aRequestThatDoesNotFitTheRunChangesNothing() {
        technician.post(run + "/resolutions", ACCEPT.replace("A1", "Z9")).problem(422, "unknown_well");
        technician
                .post(run + "/resolutions", ACCEPT.replace("'A1'", "'A1','A2'"))
                .problem(409, "code_not_raised");
        technician.post(run + "/resolutions", ACCEPT.replace("'A1'", "null")).problem(422, "invalid_field");
        technician.post(run + "/resolutions", ACCEPT.replace("'A1'", "")).problem(422, "invalid_field");
        technician
                .post(run + "/resolutions", ACCEPT.replace("ACCEPT", "SETPOS"))
                .problem(422, "unknown_resolution");
        technician.post(run + "/resolutions", ACCEPT.replace("WG13S", "WG99S")).problem(422, "unknown_error_code");
        technician
                .post(run + "/dropped-standards", "{'wells':['A3'],'reason':'No'}")
                .problem(422, "not_a_standard");
        technician.post(run + "/withdrawals", choice(1)).problem(422, "unknown_decision");

        assertThat(lab.trail("areas=Runs")).hasSize(2);
    }

    @Test
    void anEarlierOpenErrorHoldsLaterRunsUntilItIsResolvedAndTheyAreAnalysedAgain() {
        manager.put("/api/kit?reason=Stricter", Lab.KIT.replace("WG7T", "WG_IN_ERROR"))
                .expect(200);
        JsonNode later = lab.upload("2026-03-03T09:30:00Z", "26.1");
        assertThat(Nodes.codes(later, "A1")).contains("WG_IN_ERROR_WELL", "WG22S_HIGH_WELL");
        assertThat(run)
                .endsWith(later.at("/history_used/unresolved_points/0/run_id").asString());

        technician
                .post(run + "/resolutions", ACCEPT.replace("ACCEPT", "REPEAT"))
                .expect(200);

        String path = "/api/runs/" + later.path("id").asString();
        assertThat(status(technician.get(path))).isEqualTo("needs_review");
        assertThat(status(technician.post(path + "/analyses", "{'reason':'Monday is resolved'}")))
                .isEqualTo("ready");
    }

    @Test
    void aRepeatIsHeldAgainstTheSamplesStoredResult() {
        manager.put("/api/kit?reason=Repeats", Lab.KIT.replace("[BPEC, BNC, WT]", "[WREP]"))
                .expect(200);
        String plate =
                "{'run_at':'2026-03-04T09:00:00Z','wells':[{'position':'A1','sample':'acc-3','observations':[{'target':'Noro'}]}]}";

        JsonNode repeat = technician.post("/api/runs", plate).expect(201);

        assertThat(Nodes.codes(repeat, "A1")).containsExactly("RQ_CLS");
        assertThat(repeat.at("/history_used/earlier_tests/0/readings/0/call").asString())
                .isEqualTo("positive");
    }
}
