package org.labledger.command.ledger;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.axonframework.common.stream.BlockingStream;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.labledger.kernel.ledger.CommitSignal;

/** The ledger from a position on, one page in memory at a time. */
final class LedgerFeed implements BlockingStream<TrackedEventMessage<?>> {

    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final Ledger ledger;
    private final CommitSignal signal;
    private final Deque<TrackedEventMessage<?>> page = new ArrayDeque<>();
    private long fetched;

    LedgerFeed(Ledger ledger, CommitSignal signal, long after) {
        this.ledger = ledger;
        this.signal = signal;
        this.fetched = after;
    }

    /** Does not fetch. A processor ends its batch where this is empty, which bounds a batch to one page. */
    @Override
    public Optional<TrackedEventMessage<?>> peek() {
        return Optional.ofNullable(page.peek());
    }

    @Override
    public boolean hasNextAvailable(int timeout, TimeUnit unit) throws InterruptedException {
        long deadline = System.nanoTime() + unit.toNanos(timeout);
        while (page.isEmpty()) {
            long seen = signal.commits();
            for (StoredEvent stored : ledger.pageAfter(fetched)) {
                page.add(stored.asTrackedMessage());
                fetched = stored.header().position();
            }
            long left = deadline - System.nanoTime();
            if (!page.isEmpty() || left <= 0) {
                break;
            }
            signal.awaitCommitAfter(seen, Math.min(left, POLL_NANOS));
        }
        return !page.isEmpty();
    }

    @Override
    public TrackedEventMessage<?> nextAvailable() throws InterruptedException {
        while (page.isEmpty()) {
            hasNextAvailable(1, TimeUnit.MINUTES);
        }
        return page.remove();
    }

    @Override
    public void close() {
        page.clear();
    }
}
