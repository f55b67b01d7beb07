package org.labledger.kernel.verdict;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the analysis made of one well.
 *
 * @param sample the file's, or the corrected one
 * @param role null when the file's task is not one that we know
 * @param control the kit's name for the control in this well
 * @param observations one for each observation of the well, in the well's order
 */
public record WellVerdict(
        String position,
        @Nullable String sample,
        @Nullable WellRole role,
        @Nullable String mix,
        @Nullable String control,
        Outcome outcome,
        @Nullable String limsStatus,
        List<String> errorCodes,
        List<Finding> findings,
        List<Finding> resolvedFindings,
        List<ObservationVerdict> observations) {}
