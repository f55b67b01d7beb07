package org.labledger.kernel.ledger;

import java.util.concurrent.TimeUnit;

/**
 * Wakes those who wait for a commit on this node. It only saves time: they also look at intervals, which is how they
 * learn of another node's commits.
 */
public final class CommitSignal {

    private long commits;

    public synchronized void committed() {
        commits++;
        notifyAll();
    }

    /** Read this before looking at the database, so that a commit between the look and the wait is not missed. */
    public synchronized long commits() {
        return commits;
    }

    public synchronized void awaitCommitAfter(long seen, long timeoutNanos) throws InterruptedException {
        long deadline = System.nanoTime() + timeoutNanos;
        for (long left = timeoutNanos; commits == seen && left > 0; left = deadline - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }
}
