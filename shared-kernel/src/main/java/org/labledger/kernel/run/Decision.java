package org.labledger.kernel.run;

import org.jspecify.annotations.Nullable;
import org.labledger.kernel.input.Word;

/**
 * A ruling and what has become of it. It takes effect at once, or when a second person approves it, and lasts through
 * every later analysis until it is withdrawn.
 *
 * @param number 1, 2, 3, … within the run
 * @param ended its rejection or withdrawal
 */
public record Decision(
        int number,
        State state,
        Ruling ruling,
        Act made,
        @Nullable Act approved,
        @Nullable Act ended) {

    public enum State implements Word {
        PENDING,
        APPLIED,
        REJECTED,
        WITHDRAWN
    }

    public static Decision of(int number, Ruling ruling, Act made) {
        return new Decision(number, ruling.needsApproval() ? State.PENDING : State.APPLIED, ruling, made, null, null);
    }

    public Decision approve(Act act) {
        return new Decision(number, State.APPLIED, ruling, made, act, null);
    }

    public Decision end(State how, Act act) {
        return new Decision(number, how, ruling, made, approved, act);
    }

    /** Whether it is in effect or may yet come into effect. */
    public boolean stands() {
        return ended == null;
    }
}
