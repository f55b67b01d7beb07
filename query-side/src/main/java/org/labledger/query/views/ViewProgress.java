package org.labledger.query.views;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javax.sql.DataSource;
import org.axonframework.eventhandling.EventTrackerStatus;
import org.axonframework.eventhandling.EventTrackerStatusChangeListener;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.ledger.CommitSignal;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** How far into the ledger the views have got. */
@Component
public class ViewProgress implements EventTrackerStatusChangeListener {

    private static final Duration READ_PATIENCE = Duration.ofSeconds(10);
    /** Another node's batches are learnt of only by looking: soon at first, and then less and less often. */
    private static final long FIRST_POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private static final String POSITION = "select position from views.last_event";

    private final JdbcClient db;
    private final JdbcTemplate connections;
    private final CommitSignal batches = new CommitSignal();

    private volatile long positionAtStart = Long.MAX_VALUE;
    private volatile boolean caughtUp;
    private volatile boolean failing;
    private volatile boolean processing;
    private volatile long processed;

    ViewProgress(@Qualifier("views") DataSource views) {
        this.connections = new JdbcTemplate(views);
        this.db = JdbcClient.create(connections);
    }

    /** Read from the database, because the processor may run on another node. */
    public long position() {
        return db.sql(POSITION).query(Long.class).single();
    }

    /** Differs after every rebuild, so that a long reader can tell that the views were emptied under it. */
    public long rebuildMark() {
        return db.sql("select rebuild_until from views.last_event")
                .query(Long.class)
                .single();
    }

    /** False while a rebuild is under way, and in a snapshot from before it, in which the emptied tables have no rows. */
    boolean isWhole() {
        return db.sql("select position >= rebuild_until from views.last_event")
                .query(Boolean.class)
                .optional()
                .orElse(false);
    }

    /** Sets the position that the views must reach before anything is read from them. */
    public void startedAt(long ledgerPosition) {
        positionAtStart = ledgerPosition;
        caughtUp = false;
    }

    /** Whether the views have shown all that the ledger held at start-up. */
    public boolean hasCaughtUp() {
        if (!caughtUp && position() >= positionAtStart) {
            caughtUp = true;
        }
        return caughtUp;
    }

    /** Whether the processor's last batch failed and is being tried again. */
    public boolean isFailing() {
        return failing;
    }

    /** As {@link #isFailing}, but false once another node has taken the views to a different position. */
    public boolean isFailingAfter(long position) {
        return failing && processed == position;
    }

    /** As {@link #await}, but gives up in time also when the views' database does not answer. */
    public boolean awaitAtMost(long position, Duration patience) {
        try {
            // The processor that runs here says how far it has got, which needs no connection.
            return waitFor(() -> (processing ? processed : positionWithin(patience)) >= position, patience);
        } catch (DataAccessException e) {
            return false;
        }
    }

    /** A database that is frozen, or whose machine is gone, would otherwise give no error for many minutes. */
    private long positionWithin(Duration patience) {
        return connections.execute((Connection connection) -> {
            // The pool undoes this. It is the longer, so that no session is left waiting for a lock.
            connection.setNetworkTimeout(
                    Runnable::run, (int) patience.plusSeconds(1).toMillis());
            try (Statement sql = connection.createStatement()) {
                sql.execute("select set_config('statement_timeout', '" + patience.toMillis() + "', true); " + POSITION);
                sql.getMoreResults();
                ResultSet row = sql.getResultSet();
                return row.next() ? row.getLong(1) : 0;
            }
        });
    }

    /** Whether the views showed the position in time. */
    public boolean await(long position, Duration patience) {
        return waitFor(() -> position() >= position, patience);
    }

    private boolean waitFor(BooleanSupplier reached, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            for (long pause = FIRST_POLL_NANOS; ; pause = Math.min(pause * 3 / 2, POLL_NANOS)) {
                long seen = batches.commits();
                if (reached.getAsBoolean()) {
                    return true;
                }
                long left = deadline - System.nanoTime();
                if (left <= 0) {
                    return false;
                }
                batches.awaitCommitAfter(seen, Math.min(left, pause));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Waits for a position on a reader's behalf, and refuses the read when it does not come. */
    public void require(long position) {
        if (!await(position, READ_PATIENCE)) {
            throw new Refusal(
                    Refusal.Kind.UNAVAILABLE,
                    "views_behind",
                    "The views did not reach the position that this read needs within " + READ_PATIENCE.toSeconds()
                            + " s. Try again.");
        }
    }

    /** Views that are being rebuilt would show part of the trail as if it were all of it. */
    void requireCaughtUp() {
        if (!hasCaughtUp()) {
            require(positionAtStart);
        }
    }

    @Override
    public void onEventTrackerStatusChange(Map<Integer, EventTrackerStatus> segments) {
        for (EventTrackerStatus status : segments.values()) {
            // A failing processor gives up its claim between tries, and is still failing.
            failing = status.isErrorState();
            processing = !status.trackerRemoved();
            processed = status.getCurrentPosition().orElse(0);
        }
        batches.committed();
    }

    @Override
    public boolean validatePositions() {
        return true;
    }
}
