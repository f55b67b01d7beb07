package org.labledger.kernel.run;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One plate or rotor as its file describes it, before any rule has looked at it.
 *
 * @param wells in plate order, by rows; positions are unique
 */
public record PcrRun(
        @Nullable String name,
        @Nullable String instrument,
        @Nullable Instant runAt,
        List<Well> wells) {

    public PcrRun {
        wells = List.copyOf(wells);
    }

    /** The run as events hold it: curves stay in the uploaded file. */
    public PcrRun withoutCurves() {
        return new PcrRun(
                name, instrument, runAt, wells.stream().map(Well::withoutCurves).toList());
    }
}
