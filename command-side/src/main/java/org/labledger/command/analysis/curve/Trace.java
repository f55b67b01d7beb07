package org.labledger.command.analysis.curve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.labledger.kernel.run.Curve;

/** A curve with its one-cycle spikes taken out, and the size of its noise. */
final class Trace {

    /** The number of cycles over which a rise is measured. */
    static final int SPAN = 3;

    /** The median absolute second difference of white noise is this many SD. */
    private static final double ROUGHNESS_PER_SD = 1.652;

    private final double[] smooth;
    private final double noise;

    Trace(Curve curve) {
        double largest = IntStream.range(0, curve.size())
                .mapToDouble(at -> Math.abs(curve.at(at)))
                .max()
                .orElse(0);
        double[] readings =
                IntStream.range(0, curve.size()).mapToDouble(curve::at).toArray();
        smooth = withoutSpikes(readings);
        double roughness = median(IntStream.range(2, readings.length)
                .mapToDouble(at -> Math.abs(readings[at] - 2 * readings[at - 1] + readings[at - 2]))
                .toArray());
        // Rounded readings can look free of noise, but say nothing finer than their last digit.
        double resolution = IntStream.range(1, readings.length)
                .mapToDouble(at -> Math.abs(readings[at] - readings[at - 1]))
                .filter(step -> step > 0)
                .min()
                .orElse(1);
        noise = Math.max(Math.max(roughness / ROUGHNESS_PER_SD, resolution / 2), largest * 1e-9);
    }

    /** A running median of three, which leaves a steady rise as it is. The ends follow Tukey's rule. */
    private static double[] withoutSpikes(double[] readings) {
        int last = readings.length - 1;
        double[] smooth = readings.clone();
        for (int at = 1; at < last; at++) {
            smooth[at] = median(readings[at - 1], readings[at], readings[at + 1]);
        }
        smooth[0] = median(readings[0], smooth[1], 3 * smooth[1] - 2 * smooth[2]);
        smooth[last] = median(readings[last], smooth[last - 1], 3 * smooth[last - 1] - 2 * smooth[last - 2]);
        return smooth;
    }

    static double median(double... values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    int last() {
        return smooth.length - 1;
    }

    double at(int index) {
        return smooth[index];
    }

    /** What the signal gains over the span that starts here. */
    double rise(int from) {
        return smooth[from + SPAN] - smooth[from];
    }

    int lastSpan() {
        return last() - SPAN;
    }

    double noise() {
        return noise;
    }
}
