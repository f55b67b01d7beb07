package org.labledger.command.ledger;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.axonframework.common.stream.BlockingStream;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.ledger.CommitSignal;
import org.labledger.kernel.submission.SubmissionEvent;

/** The ledger from a position on, at most two pages in memory at a time. */
final class LedgerFeed implements BlockingStream<TrackedEventMessage<?>> {

    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    /**
     * A batch costs the views much the same for one entry as for a hundred. So while entries stream in, which a page of at
     * least this many shows, the next page is left some time to fill. A lone write is passed on at once.
     */
    private static final int STREAMING = 8;

    private static final long FILL_NANOS = TimeUnit.MILLISECONDS.toNanos(60);

    /** With this many events waiting, the next page is read while the views work on the present one. */
    private static final int BACKLOG = 1000;

    private final Ledger ledger;
    private final CommitSignal signal;
    private final Deque<TrackedEventMessage<?>> page = new ArrayDeque<>();
    private long fetched;
    private long filledAt = System.nanoTime();
    private @Nullable CompletableFuture<List<StoredEvent>> readAhead;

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
            TimeUnit.NANOSECONDS.sleep(Math.min(filledAt, deadline) - System.nanoTime());
            if (filledAt - deadline > 0) {
                // After each batch the processor asks without waiting. Fetching then would cut the filling short.
                break;
            }
            long seen = signal.commits();
            fetch();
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
        readAhead = null;
    }

    private void fetch() {
        long started = System.nanoTime();
        CompletableFuture<List<StoredEvent>> ahead = readAhead;
        readAhead = null;
        for (StoredEvent stored : ahead == null ? ledger.pageAfter(fetched) : ahead.join()) {
            page.add(stored.asTrackedMessage());
            fetched = stored.header().position();
        }
        if (page.size() >= BACKLOG && ledger.lastPosition() - fetched >= BACKLOG) {
            long after = fetched;
            readAhead = CompletableFuture.supplyAsync(
                    () -> ledger.pageAfter(after), work -> new Thread(work, "read-ahead").start());
        } else if (page.stream()
                        .filter(message -> message.getPayload() instanceof SubmissionEvent.EntrySubmitted)
                        .count()
                >= STREAMING) {
            filledAt = started + FILL_NANOS;
        }
    }
}
