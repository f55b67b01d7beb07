package org.labledger.kernel.run;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.labledger.kernel.ledger.Origin;

/** Who did something to a run, when and why. */
public record Act(String username, Instant at, String reason) {

    /** Refuses an act without a reason; {@code change} says what it is, to follow "to". */
    public static Act of(Origin origin, Instant now, String change) {
        origin.requireReason(change);
        return new Act(origin.username(), now.truncatedTo(ChronoUnit.MICROS), Objects.requireNonNull(origin.reason()));
    }
}
