package org.labledger.kernel.verdict;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The result of one analysis.
 *
 * @param wells one for each well of the run, in the run's order
 * @param results the rows of the LIMS export
 * @param controlPoints in plate order, whether or not a mean and SD are in force
 */
public record Verdict(
        RunStatus status,
        List<WellVerdict> wells,
        List<TargetVerdict> targets,
        List<MixVerdict> mixes,
        List<SampleResult> results,
        List<ChartedPoint> controlPoints) {

    /** Every code raised at any level, sorted. */
    public SortedSet<String> allErrorCodes() {
        SortedSet<String> codes = new TreeSet<>();
        wells.forEach(well -> codes.addAll(well.errorCodes()));
        targets.forEach(target -> codes.addAll(target.errorCodes()));
        mixes.forEach(mix -> codes.addAll(mix.errorCodes()));
        return codes;
    }
}
