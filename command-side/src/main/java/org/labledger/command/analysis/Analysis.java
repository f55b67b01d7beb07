package org.labledger.command.analysis;

import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.labledger.command.analysis.plate.CodeBook;
import org.labledger.command.analysis.plate.PlacedWell;
import org.labledger.command.analysis.plate.Plate;
import org.labledger.command.analysis.rules.ControlChart;
import org.labledger.command.analysis.rules.RuleBook;
import org.labledger.command.analysis.rules.Setting;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.kit.Mix;
import org.labledger.kernel.verdict.ControlPoint;
import org.labledger.kernel.verdict.SampleTest;

/** Checks one run against a kit. The same input always gives the same result. */
public final class Analysis {
    /** Goes up whenever some input would get another verdict. */
    public static final int ENGINE_VERSION = 1;

    private Analysis() {}

    /** Refuses a run whose results would have to be read from its curves. */
    public static AnalysisResult of(AnalysisInput input) {
        Instant runAt = Objects.requireNonNull(input.run().runAt(), "A run is dated before it is analysed");
        Plate plate = new Plate(input.run(), input.kit());
        UnreadCurves.refuse(plate);
        ConsultedHistory history = new ConsultedHistory(input.history(), input.zone());
        LocalDate day = LocalDate.ofInstant(runAt, input.zone());
        RuleBook.apply(input.kit(), new Setting(plate, day, new CodeBook(input.catalog()), history));
        return new AnalysisResult(
                Verdicts.of(plate),
                history.used(),
                controlPoints(plate, input.runId(), runAt),
                sampleTests(plate, input.runId()));
    }

    private static List<ControlPoint> controlPoints(Plate plate, UUID runId, Instant runAt) {
        return plate.wells().stream()
                .flatMap(well -> well.readings().stream())
                .flatMap(reading -> ControlChart.seriesOf(reading).stream()
                        .map(series -> new ControlPoint(
                                series,
                                runId,
                                runAt,
                                reading.well().position(),
                                Objects.requireNonNull(reading.ct()),
                                ControlChart.quantityOf(reading))))
                .toList();
    }

    private static List<SampleTest> sampleTests(Plate plate, UUID runId) {
        Map<List<String>, SampleTest> tests = new LinkedHashMap<>();
        for (PlacedWell well : plate.wells()) {
            Mix mix = well.mix();
            if (mix != null && well.patient() && !well.sample().isEmpty()) {
                tests.putIfAbsent(
                        List.of(Names.key(well.sample()), mix.name()),
                        new SampleTest(well.sample(), mix.name(), runId));
            }
        }
        return List.copyOf(tests.values());
    }
}
