package org.labledger.server.pages.chart;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** The stretch of values that an axis covers. */
public record Scale(double min, double max) {
    /** Round ends that take in all the values. */
    public static Scale around(DoubleStream values) {
        DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
        if (all.getCount() == 0) {
            return new Scale(0, 1);
        }
        double spare = all.getMax() - all.getMin() > Math.abs(all.getMax()) * 1e-9
                ? 0
                : Math.max(1, Math.abs(all.getMax()) / 10);
        Scale tight = new Scale(all.getMin() - spare, all.getMax() + spare);
        double step = tight.step().doubleValue();
        return new Scale(Math.floor(tight.min / step) * step, Math.ceil(tight.max / step) * step);
    }

    /** From 0 to 1. A value beyond an end is drawn on it. */
    double share(double value) {
        return Math.max(0, Math.min(1, (value - min) / (max - min)));
    }

    /** About five round values. */
    List<BigDecimal> ticks() {
        BigDecimal step = step();
        double size = step.doubleValue();
        return LongStream.rangeClosed((long) Math.ceil(min / size - 1e-9), (long) Math.floor(max / size + 1e-9))
                .limit(12)
                .mapToObj(multiple -> step.multiply(BigDecimal.valueOf(multiple)))
                .toList();
    }

    private BigDecimal step() {
        double rough = Math.max(1e-12, Math.min(1e30, (max - min) / 6));
        int exponent = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        return BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10)
                .scaleByPowerOfTen(exponent);
    }
}
