package org.labledger.kernel.verdict;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A verdict as the trail shows it.
 *
 * @param errorCodes every code at any level
 * @param wells the codes, LIMS status and quantities of each well that has any
 */
public record VerdictSummary(
        RunStatus status,
        int kitVersion,
        long catalogVersion,
        int engineVersion,
        List<String> errorCodes,
        Map<String, WellSummary> wells) {

    public record WellSummary(
            List<String> errorCodes,
            @Nullable String limsStatus,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, BigDecimal> quantities) {}

    public static VerdictSummary of(Versions versions, Verdict verdict) {
        Map<String, WellSummary> wells = new LinkedHashMap<>();
        for (WellVerdict well : verdict.wells()) {
            Map<String, BigDecimal> quantities = new LinkedHashMap<>();
            for (ObservationVerdict one : well.observations()) {
                if (one.kitTarget() != null && one.calculatedQuantity() != null) {
                    quantities.put(one.kitTarget(), one.calculatedQuantity());
                }
            }
            if (!well.errorCodes().isEmpty() || well.limsStatus() != null || !quantities.isEmpty()) {
                wells.put(well.position(), new WellSummary(well.errorCodes(), well.limsStatus(), quantities));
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
