package org.labledger.kernel.verdict;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The result of one analysis.
 *
 * @param wells one for each well of the run, in the run's order
 */
public record Verdict(RunStatus status, List<WellVerdict> wells, List<TargetVerdict> targets, List<MixVerdict> mixes) {

    /** Every code raised at any level, sorted. */
    public SortedSet<String> allErrorCodes() {
        SortedSet<String> codes = new TreeSet<>();
        wells.forEach(well -> codes.addAll(well.errorCodes()));
        targets.forEach(target -> codes.addAll(target.errorCodes()));
        mixes.forEach(mix -> codes.addAll(mix.errorCodes()));
        return codes;
    }
}
