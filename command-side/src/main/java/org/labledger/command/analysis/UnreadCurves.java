package org.labledger.command.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.labledger.command.analysis.plate.PlacedWell;
import org.labledger.command.analysis.plate.Plate;
import org.labledger.command.analysis.plate.WellTasks;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.run.Curve;
import org.labledger.kernel.run.Observation;

/**
 * Guards against an export that holds raw curves and no results. Taken at its word it would say that nothing was
 * detected, which is right only for a plate on which nothing amplified.
 */
final class UnreadCurves {
    /** The number of cycles over which a rise is measured. */
    private static final int SPAN = 4;
    /** Amplification gains at least this many times the curve's roughness in one span. */
    private static final double OVER_NOISE = 10;
    /** And this share of the lowest reading, which keeps out the smooth creep of a high raw baseline. */
    private static final double OVER_BASELINE = 0.05;

    private UnreadCurves() {}

    static void refuse(Plate plate) {
        boolean hasResults = plate.wellsInUse().stream()
                .flatMap(well -> WellTasks.measured(well.well()).stream())
                .anyMatch(observation -> observation.ct() != null || observation.call() != null);
        if (hasResults) {
            return;
        }
        for (PlacedWell well : plate.wellsInUse()) {
            for (Observation observation : WellTasks.measured(well.well())) {
                if (rises(observation.readings())) {
                    throw Refusal.invalid(
                            "curves_without_results",
                            "The file has no Ct or call, yet the curve of " + Refusal.quote(observation.target())
                                    + " in well "
                                    + well.position() + " rises. This version does not read results from curves:"
                                    + " export the run with its Ct values.");
                }
            }
        }
    }

    /** A curve rises when it climbs much faster than it did earlier, which steady drift never does. */
    static boolean rises(Curve curve) {
        double[] readings = IntStream.range(0, curve.size())
                .mapToDouble(curve::at)
                .filter(Double::isFinite)
                .toArray();
        double slowest = Double.POSITIVE_INFINITY;
        double gain = 0;
        for (int at = SPAN; at + SPAN < readings.length; at++) {
            slowest = Math.min(slowest, readings[at] - readings[at - SPAN]);
            gain = Math.max(gain, readings[at + SPAN] - readings[at] - Math.max(0, slowest));
        }
        double roughness = IntStream.range(2, readings.length)
                .mapToDouble(at -> Math.abs(readings[at] - 2 * readings[at - 1] + readings[at - 2]))
                .average()
                .orElse(0);
        double baseline = Math.abs(Arrays.stream(readings).min().orElse(0));
        return gain > OVER_NOISE * roughness && gain > OVER_BASELINE * baseline;
    }
}
