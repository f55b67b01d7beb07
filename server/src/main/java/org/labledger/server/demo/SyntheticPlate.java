package org.labledger.server.demo;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.run.Ct;
import org.labledger.kernel.run.Curve;
import org.labledger.kernel.run.Observation;
import org.labledger.kernel.run.PcrRun;
import org.labledger.kernel.run.Task;
import org.labledger.kernel.run.Well;

/** A 96-well plate that is filled by rows with made-up results, each with a curve that fits its Ct. */
final class SyntheticPlate {

    private static final int CYCLES = 40;
    private static final int COLUMNS = 12;
    private static final double THRESHOLD = 0.2;
    private static final double PLATEAU = 3;
    private static final double BASELINE = 0.8;

    private final Random random;
    private final List<Well> wells = new ArrayList<>();

    SyntheticPlate(Random random) {
        this.random = random;
    }

    void add(@Nullable String sample, Task task, Observation... observations) {
        String position = (char) ('A' + wells.size() / COLUMNS) + Integer.toString(wells.size() % COLUMNS + 1);
        wells.add(new Well(position, sample, task, List.of(observations)));
    }

    /** A target that crosses the threshold at the Ct, or stays flat where there is none. */
    Observation target(String name, @Nullable Double ct) {
        return standard(name, ct, null);
    }

    Observation standard(String name, @Nullable Double ct, @Nullable BigDecimal quantity) {
        double[] readings = new double[CYCLES];
        for (int cycle = 1; cycle <= CYCLES; cycle++) {
            double rise = ct == null ? 0 : PLATEAU / (1 + (PLATEAU / THRESHOLD - 1) * Math.pow(1.9, ct - cycle));
            readings[cycle - 1] = Math.round((BASELINE + rise + random.nextGaussian() * 0.003) * 1000) / 1000.0;
        }
        Ct rounded = ct == null ? null : new Ct(BigDecimal.valueOf(ct).setScale(2, RoundingMode.HALF_UP));
        return new Observation(
                name,
                null,
                rounded,
                null,
                quantity,
                BigDecimal.valueOf(THRESHOLD),
                false,
                1,
                Curve.of(readings),
                Curve.NONE);
    }

    /** A value near the mean, never more than 1.5 SD away, so that only the planned failures fail. */
    double near(double mean, double sd) {
        return mean + sd * Math.max(-1.5, Math.min(1.5, random.nextGaussian() * 0.8));
    }

    PcrRun toRun(String name, String instrument, Instant runAt) {
        return new PcrRun(name, instrument, runAt, wells);
    }
}
