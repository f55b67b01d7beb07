package org.labledger.command.analysis.plate;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.kit.Target;
import org.labledger.kernel.run.Call;
import org.labledger.kernel.run.Ct;
import org.labledger.kernel.run.Observation;
import org.labledger.kernel.run.Task;
import org.labledger.kernel.verdict.Figure;

/** One target of a mix as it was measured in one well. Omitted observations are never readings. */
public final class Reading {
    private static final BigDecimal DEFAULT_CT_CUTOFF = BigDecimal.valueOf(40);

    private final PlacedWell well;
    private final Target target;
    private final Observation observation;
    private @Nullable Call finalCall;
    private @Nullable BigDecimal calculatedQuantity;

    Reading(PlacedWell well, Target target, Observation observation) {
        this.well = well;
        this.target = target;
        this.observation = observation;
    }

    public PlacedWell well() {
        return well;
    }

    public Target target() {
        return target;
    }

    public Observation observation() {
        return observation;
    }

    /** The Ct, unless the instrument called the target negative: some write a number for every well. */
    public @Nullable Ct ct() {
        return observation.call() == Call.NEGATIVE ? null : observation.ct();
    }

    /** The call before the target's cut-off is applied. */
    public Call uncutCall() {
        Call call = observation.call();
        if (call != null) {
            return call;
        }
        return observation.ct() == null ? Call.NEGATIVE : Call.POSITIVE;
    }

    public BigDecimal ctCutoff() {
        return Objects.requireNonNullElse(target.ctCutoff(), DEFAULT_CT_CUTOFF);
    }

    void makeCall() {
        Ct ct = observation.ct();
        finalCall = ct != null && ct.isAfter(ctCutoff()) ? Call.NEGATIVE : uncutCall();
    }

    /** Null where the well was blocked before calls were made. */
    public @Nullable Call finalCall() {
        return finalCall;
    }

    public boolean positive() {
        return finalCall == Call.POSITIVE;
    }

    public Task task() {
        return Objects.requireNonNullElse(observation.task(), well.well().task());
    }

    /** An internal control that the plate set-up suppresses on purpose. */
    public boolean blockedControl() {
        return task().equals(Task.BLOCKED_CONTROL);
    }

    public @Nullable BigDecimal calculatedQuantity() {
        return calculatedQuantity;
    }

    public void quantify(BigDecimal quantity) {
        calculatedQuantity = quantity;
    }

    /** The Ct, or the call where there is none. */
    public Figure figure() {
        Ct ct = ct();
        return ct == null ? Figure.of(uncutCall().word()) : Figure.of(ct.cycles());
    }

    /** The result in words, to follow "is". */
    public String describe() {
        Ct ct = ct();
        if (ct == null) {
            return uncutCall().word();
        }
        return ct.isAfter(ctCutoff())
                ? "at Ct " + ct + ", past the cut-off of " + ctCutoff().toPlainString()
                : uncutCall().word() + " at Ct " + ct;
    }
}
