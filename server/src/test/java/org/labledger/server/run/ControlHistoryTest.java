package org.labledger.server.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.Nodes;
import org.labledger.server.testing.Race;
import tools.jackson.databind.JsonNode;

/** The positive control's mean is 25 and its SD 0.5, so Ct 26.1 is +2.2 SD and 26.6 is +3.2 SD. */
class ControlHistoryTest {

    private final Lab lab = new Lab().withKit();

    @Test
    void aControlBeyondThreeSdFailsAndHoldsThePatientsOfItsMixAlone() {
        JsonNode run = lab.upload("2026-03-02T09:30:00Z", "26.6");

        assertThat(Nodes.codes(run, "A1")).containsExactly("WG13S_HIGH_WELL");
        JsonNode finding = Nodes.well(run, "A1").at("/findings/0");
        assertThat(finding.path("rule").asString()).isEqualTo("WG13S");
        assertThat(finding.path("measured").asDouble()).isEqualTo(26.6);
        assertThat(finding.path("limit").asDouble()).isEqualTo(26.5);
        for (String patient : List.of("A3", "A4")) {
            assertThat(Nodes.codes(run, patient)).containsExactly("INHERITED_CONTROL_FAILURE");
            assertThat(Nodes.well(run, patient).path("outcome").asString()).isEqualTo("error");
            assertThat(Nodes.well(run, patient).path("lims_status").isNull()).isTrue();
        }
        assertThat(Nodes.well(run, "B1").path("lims_status").asString()).isEqualTo("DETECTED");
        assertThat(Nodes.texts(Nodes.find(run.path("targets"), "target", "FluA").path("error_codes")))
                .containsExactly("WG13S_HIGH_TARGET");
        assertThat(run.path("status").asString()).isEqualTo("needs_review");
    }

    @Test
    void theSecondRunBeyondTwoSdFailsAndNamesTheHistoryItUsed() {
        JsonNode first = lab.upload("2026-03-02T09:30:00Z", "26.1");
        JsonNode second = lab.upload("2026-03-03T09:30:00Z", "26.2");

        assertThat(Nodes.codes(first, "A1")).containsExactly("WG12S_HIGH_WELL");
        assertThat(first.path("status").asString()).isEqualTo("ready");
        assertThat(Nodes.codes(second, "A1")).containsExactly("WG12S_HIGH_WELL", "WG22S_HIGH_WELL");
        assertThat(Nodes.column(second.at("/history_used/control_points"), "run_id"))
                .containsExactly(first.path("id").asString());
    }

    @Test
    void anotherSitesControlsAreNoPartOfTheHistory() {
        new Lab().withKit().upload("2026-03-02T09:30:00Z", "26.1");

        assertThat(Nodes.codes(lab.upload("2026-03-03T09:30:00Z", "26.2"), "A1"))
                .containsExactly("WG12S_HIGH_WELL");
    }

    @Test
    void theSeventhRisingRunIsATrendAndTheSixthIsNot() {
        List<JsonNode> runs = IntStream.rangeClosed(1, 7)
                .mapToObj(day -> lab.upload("2026-03-0" + day + "T09:30:00Z", "25." + day))
                .toList();

        assertThat(Nodes.codes(runs.get(5), "A1")).isEmpty();
        assertThat(Nodes.codes(runs.get(6), "A1")).containsExactly("WG7T_HIGH_WELL");
    }

    @Test
    void ofRunsThatArriveAtOnceAllButTheFirstSeeAnother() {
        lab.technician();

        List<JsonNode> runs = Race.of(8, n -> lab.upload("2026-03-02T09:30:00Z", "26.1"));

        List<Boolean> failed = runs.stream()
                .sorted(Comparator.comparing(run -> run.path("position").asLong()))
                .map(run -> Nodes.codes(run, "A1").contains("WG22S_HIGH_WELL"))
                .toList();
        assertThat(failed).containsExactly(false, true, true, true, true, true, true, true);
    }

    @Test
    void aBackdatedRunSeesNoLaterOneAndSaysWhichWereJudgedWithoutIt() {
        String tuesday = lab.upload("2026-03-03T09:30:00Z", "26.1").path("id").asString();

        JsonNode monday = lab.upload("2026-03-02T09:30:00Z", "26.2");

        assertThat(Nodes.codes(monday, "A1")).containsExactly("WG12S_HIGH_WELL");
        assertThat(Nodes.texts(monday.path("later_runs"))).containsExactly(tuesday);
        assertThat(Nodes.codes(lab.technician().get("/api/runs/" + tuesday).expect(200), "A1"))
                .containsExactly("WG12S_HIGH_WELL");
        JsonNode again = lab.technician()
                .post("/api/runs/" + tuesday + "/analyses", "{'reason':'Monday came late'}")
                .expect(200);
        assertThat(Nodes.codes(again, "A1")).contains("WG22S_HIGH_WELL");
    }

    @Test
    void aRunThatIsAnalysedAgainIsNotItsOwnHistory() {
        String id = lab.upload("2026-03-02T09:30:00Z", "26.1").path("id").asString();

        JsonNode again = lab.technician()
                .post("/api/runs/" + id + "/analyses", "{'reason':'Check'}")
                .expect(200);

        assertThat(Nodes.codes(again, "A1")).containsExactly("WG12S_HIGH_WELL");
        assertThat(lab.upload("2026-03-03T09:30:00Z", "25").at("/history_used/control_points"))
                .hasSize(1);
    }

    @Test
    void takingAPointOutOfItsSeriesNamesTheRunsThatWereJudgedOnIt() {
        String monday = lab.upload("2026-03-02T09:30:00Z", "26.6").path("id").asString();
        String tuesday = lab.upload("2026-03-03T09:30:00Z", "26.1").path("id").asString();

        JsonNode repeated = lab.technician()
                .post(
                        "/api/runs/" + monday + "/resolutions",
                        "{'wells':['A1'],'error_code':'WG13S_HIGH_WELL','resolution':'REPEAT','reason':'Old aliquot'}")
                .expect(200);

        assertThat(Nodes.texts(repeated.path("later_runs"))).containsExactly(tuesday);
    }
}
