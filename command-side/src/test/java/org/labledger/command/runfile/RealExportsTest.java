package org.labledger.command.runfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.labledger.command.runfile.Samples.observation;
import static org.labledger.command.runfile.Samples.read;
import static org.labledger.command.runfile.Samples.refusal;
import static org.labledger.command.runfile.Samples.well;

import java.time.Instant;
import java.util.List;
import org.hipparchus.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labledger.command.SharedFiles;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.run.Call;
import org.labledger.kernel.run.Ct;
import org.labledger.kernel.run.Observation;
import org.labledger.kernel.run.PcrRun;
import org.labledger.kernel.run.Task;
import tools.jackson.databind.JsonNode;

class RealExportsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "abi/7500_ddct.csv",
                "abi/da2_results.csv",
                "abi/qs3_stdcurve.csv",
                "abi/qs6_presence_ipc.txt",
                "abi/qs7_stdcurve.txt",
                "abi/stepone_comma.txt",
                "abi/wellresult.csv",
                "rdml/cfx96_melt.rdml",
                "rdml/example_v13.rdml",
                "rdml/lc96_16s_std.lc96p",
                "rdml/lc96_4plex.rdml",
                "rdml/linregpcr_v12.rdml",
                "rdml/quantstudio_v14.rdml",
                "rdml/stepone_std.rdml"
            })
    void givesTheExpectedValuesAndAPreviewThatReadsBack(String file) {
        JsonNode expected = expected(file);
        ReadRun read = read(SharedFiles.read("runs/" + file), Samples.UTC);
        PcrRun run = read.run();
        List<Observation> all = run.wells().stream()
                .flatMap(well -> well.observations().stream())
                .toList();

        assertThat(read.format()).isEqualTo(expected.get("format").asString());
        assertThat(run.wells()).hasSize(expected.get("wells").asInt());
        assertThat(all).hasSize(expected.get("observations").asInt());
        assertThat(all.stream().map(Observation::target).distinct())
                .containsExactlyInAnyOrderElementsOf(expected.get("targets")
                        .valueStream()
                        .map(JsonNode::asString)
                        .toList());
        assertThat(all.stream().filter(each -> each.ct() != null))
                .hasSize(expected.get("with_ct").asInt());
        assertThat(all.stream().filter(each -> each.readings().size() > 0))
                .hasSize(expected.path("curves").asInt(0));
        assertThat(all.stream().filter(Observation::omitted))
                .hasSize(expected.path("omitted").asInt(0));
        for (JsonNode spot : expected.get("spot")) {
            String position = spot.get("well").asString();
            Ct ct = observation(run, position, spot.get("target").asString()).ct();
            assertThat(well(run, position).sample())
                    .isEqualTo(spot.get("sample").stringValue(null));
            assertThat(ct == null ? null : ct.cycles().doubleValue())
                    .isEqualTo(spot.get("ct").isNull() ? null : spot.get("ct").asDouble());
        }
        assertThat(read(Json.MAPPER.writeValueAsString(run))).isEqualTo(run);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "abi/qs3_stdcurve.csv",
                "abi/qs7_stdcurve.txt",
                "rdml/lc96_16s_std.lc96p",
                "rdml/lc96_4plex.rdml",
                "rdml/stepone_std.rdml"
            })
    void standardsGiveTheSlopeThatTheInstrumentReported(String file) {
        PcrRun run = export(file);
        for (JsonNode curve : expected(file).get("standard_curves")) {
            SimpleRegression fit = new SimpleRegression();
            run.wells().stream()
                    .filter(well -> well.task().equals(Task.STANDARD))
                    .map(well -> observation(
                            run, well.position(), curve.get("target").asString()))
                    .forEach(each -> fit.addData(
                            Math.log10(each.quantity().doubleValue()),
                            each.ct().cycles().doubleValue()));
            double reported = curve.get("slope").isNull()
                    ? -1 / Math.log10(1 + curve.get("efficiency").asDouble() / 100)
                    : curve.get("slope").asDouble();
            assertThat(fit.getSlope()).isCloseTo(reported, within(0.005));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "abi/7500_ddct.csv, Pre-miR Gene Exp 24 hr 1_27_09, sds7500, 2010-01-28T00:30:32Z",
        "abi/da2_results.csv, Run_428277102, QS7Pro-2778721020029, 2024-02-12T21:52:38Z",
        "abi/qs3_stdcurve.csv, 2019-04-25_124559, 272321808, 2019-04-25T17:26:48Z",
        "abi/stepone_comma.txt, TEST2, steponeplus,",
        "abi/wellresult.csv,,,",
        "rdml/lc96_4plex.rdml,, LC96SN11301, 2014-08-19T11:30:20Z",
        "rdml/example_v13.rdml, Experiment_1,,"
    })
    void takesNameInstrumentAndTime(String file, String name, String instrument, Instant runAt) {
        assertThat(export(file))
                .extracting(PcrRun::name, PcrRun::instrument, PcrRun::runAt)
                .containsExactly(name, instrument, runAt);
    }

    @Test
    void presenceAbsencePlateKeepsItsControlsAndItsDoubts() {
        PcrRun run = export("abi/qs6_presence_ipc.txt");

        assertThat(well(run, "A1").task()).isEqualTo(Task.NTC);
        assertThat(observation(run, "A1", "IPC").task()).isEqualTo(Task.BLOCKED_CONTROL);
        assertThat(observation(run, "A1", "IPC").passiveReadings().at(0)).isEqualTo(1_591_197.5);
        assertThat(observation(run, "D12", "TGFb").call()).isEqualTo(Call.POSITIVE);
        assertThat(run.wells().stream()
                        .flatMap(well -> well.observations().stream())
                        .filter(each -> each.call() == Call.AMBIGUOUS))
                .hasSize(20);
    }

    @Test
    void lightCyclerWellsThatWereNeverFilledAreUnusedAndANegativeHasNoCt() {
        PcrRun run = export("rdml/lc96_4plex.rdml");

        assertThat(run.wells().stream().filter(well -> well.task().equals(Task.UNUSED)))
                .hasSize(80);
        assertThat(well(run, "A1").observations().get(0))
                .extracting(Observation::ct, Observation::call)
                .containsExactly(null, Call.NEGATIVE);
    }

    @Test
    void stepOneNoTemplateControlsHaveNoCt() {
        assertThat(export("rdml/stepone_std.rdml").wells())
                .filteredOn(well -> well.task().equals(Task.NTC))
                .hasSize(3)
                .allMatch(well -> well.observations().get(0).ct() == null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cfx/maestro_cq.csv",
                "cfx/manager1_std.txt",
                "cfx/rvp_cq.csv",
                "cfx/rvp_amp_FAM.csv",
                "rdes/example_amp.tsv",
                "roche/lc480_cp.txt",
                "rotorgene/corbett_std.csv",
                "abi/7500fast_amp.xls",
                "abi/qs6_stdcurve.xlsx"
            })
    void otherFormatsAreNotMistakenForOnesThatAreRead(String file) {
        assertThat(refusal(SharedFiles.read("runs/" + file)).code()).isEqualTo("unknown_format");
    }

    private static PcrRun export(String file) {
        return read(SharedFiles.read("runs/" + file));
    }

    private static JsonNode expected(String file) {
        return Json.MAPPER
                .readTree(SharedFiles.read("runs/expected.json"))
                .valueStream()
                .filter(each -> each.get("file").asString().equals(file))
                .findFirst()
                .orElseThrow();
    }
}
