package org.labledger.kernel.run;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What the instrument reported for one target in one well.
 *
 * @param task the target's own task, where it differs from the well's
 * @param call the instrument's call, where the file has one
 * @param quantity the given quantity of a standard, or the instrument's estimate for any other well
 * @param firstCycle the cycle of the first reading
 */
public record Observation(
        String target,
        @Nullable Task task,
        @Nullable Ct ct,
        @Nullable Call call,
        @Nullable BigDecimal quantity,
        @Nullable BigDecimal threshold,
        boolean omitted,
        int firstCycle,
        Curve readings,
        Curve passiveReadings) {

    public Observation withCurves(Curve newReadings, Curve newPassiveReadings) {
        return new Observation(
                target, task, ct, call, quantity, threshold, omitted, firstCycle, newReadings, newPassiveReadings);
    }

    Observation withoutCurves() {
        return withCurves(Curve.NONE, Curve.NONE);
    }
}
