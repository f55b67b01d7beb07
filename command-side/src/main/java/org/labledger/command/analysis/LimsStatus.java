package org.labledger.command.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.command.analysis.plate.MixRun;
import org.labledger.command.analysis.plate.PlacedWell;
import org.labledger.command.analysis.plate.Plate;
import org.labledger.command.analysis.plate.Raised;
import org.labledger.command.analysis.plate.Reading;
import org.labledger.kernel.run.Call;

/** What a well tells the laboratory information system. */
final class LimsStatus {
    private static final Pattern RESULT = Pattern.compile("(?i)(NOT[_ ])?DETECTED.*");

    private LimsStatus() {}

    static @Nullable String of(Plate plate, PlacedWell well) {
        boolean held = !well.findings().errorFree()
                || plate.mixOf(well).filter(MixRun::blocked).isPresent();
        // The sort is stable, so among equally bad codes the earliest rule decides.
        Stream<Raised> worstFirst = well.findings().all().stream()
                .sorted(Comparator.comparing(Raised::outcome).reversed());
        if (held) {
            return statuses(worstFirst.filter(Raised::withholdsResults))
                    .filter(status -> !RESULT.matcher(status).matches())
                    .findFirst()
                    .orElse(null);
        }
        return statuses(worstFirst).findFirst().orElseGet(() -> result(well));
    }

    private static Stream<String> statuses(Stream<Raised> raised) {
        return raised.flatMap(one -> Stream.ofNullable(one.code().limsStatus()));
    }

    private static @Nullable String result(PlacedWell well) {
        List<Reading> analytes = well.analytes();
        if (!well.patient() || analytes.isEmpty()) {
            return null;
        }
        if (analytes.stream().anyMatch(Reading::positive)) {
            return "DETECTED";
        }
        // Where AMB does not run, an ambiguous call must still not go out as a negative.
        return analytes.stream().allMatch(reading -> reading.finalCall() == Call.NEGATIVE)
                ? "NOT_DETECTED"
                : "INCONCLUSIVE";
    }
}
