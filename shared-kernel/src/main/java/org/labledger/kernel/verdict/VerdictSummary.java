package org.labledger.kernel.verdict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A verdict as the trail shows it.
 *
 * @param errorCodes every code at any level
 * @param wells the codes and LIMS status of each well that has either
 */
public record VerdictSummary(
        RunStatus status,
        int kitVersion,
        long catalogVersion,
        int engineVersion,
        List<String> errorCodes,
        Map<String, WellSummary> wells) {

    public record WellSummary(
            List<String> errorCodes, @Nullable String limsStatus) {}

    public static VerdictSummary of(Versions versions, Verdict verdict) {
        Map<String, WellSummary> wells = new LinkedHashMap<>();
        for (WellVerdict well : verdict.wells()) {
            if (!well.errorCodes().isEmpty() || well.limsStatus() != null) {
                wells.put(well.position(), new WellSummary(well.errorCodes(), well.limsStatus()));
            }
        }
        return new VerdictSummary(
                verdict.status(),
                versions.kitVersion(),
                versions.catalogVersion(),
                versions.engineVersion(),
                List.copyOf(verdict.allErrorCodes()),
                wells);
    }
}
