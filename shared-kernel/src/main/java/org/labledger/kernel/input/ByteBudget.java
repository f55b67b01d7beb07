package org.labledger.kernel.input;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets only so many bytes of requests be worked on at once, which is what bounds the heap. */
public final class ByteBudget {

    private static final int KIB = 1024;
    private static final int WAIT_SECONDS = 60;

    private final int capacity;
    private final Semaphore free;

    public ByteBudget(int bytes) {
        this.capacity = bytes / KIB;
        this.free = new Semaphore(capacity, true);
    }

    /** Waits for room, in order of arrival, and refuses the request when none comes. */
    public <R> R spend(long bytes, Supplier<R> work) {
        int charge = (int) Math.min(capacity, bytes / KIB + 1);
        acquire(free, charge);
        try {
            return work.get();
        } finally {
            free.release(charge);
        }
    }

    /** Waits as long as a request may wait for its turn, and then refuses it. */
    public static void acquire(Semaphore turns, int permits) {
        try {
            if (turns.tryAcquire(permits, WAIT_SECONDS, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new Refusal(
                Refusal.Kind.TOO_FREQUENT,
                "too_many_uploads",
                "Too many large requests are under way. Send this one again.");
    }
}
