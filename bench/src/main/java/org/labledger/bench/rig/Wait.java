package org.labledger.bench.rig;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits, never without a limit. */
public final class Wait {

    private static final Duration STEP = Duration.ofMillis(50);

    private Wait() {}

    /** A condition that cannot reach the server does not hold yet. */
    public static void until(String what, Duration patience, BooleanSupplier condition) {
        until(what, patience, STEP, condition);
    }

    public static void until(String what, Duration patience, Duration step, BooleanSupplier condition) {
        long deadline = System.nanoTime() + patience.toNanos();
        UncheckedIOException last = null;
        while (System.nanoTime() < deadline) {
            try {
                if (condition.getAsBoolean()) {
                    return;
                }
            } catch (UncheckedIOException unreachable) {
                last = unreachable;
            }
            pause(step);
        }
        throw new IllegalStateException("Waited " + patience.toSeconds() + " s in vain for " + what, last);
    }

    public static void pause(Duration time) {
        long end = System.nanoTime() + time.toNanos();
        for (long left = time.toNanos(); left > 0; left = end - System.nanoTime()) {
            LockSupport.parkNanos(left);
        }
    }
}
