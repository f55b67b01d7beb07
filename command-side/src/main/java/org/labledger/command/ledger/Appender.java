package org.labledger.command.ledger;

import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.ledger.CommitSignal;
import org.labledger.kernel.ledger.EventHeader;
import org.labledger.kernel.ledger.Leaf;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Gives events their place in the ledger and writes them, within the caller's transaction. */
@Component
public class Appender {

    private record Head(long position, Instant recordedAt) {}

    private final JdbcTemplate db;
    private final LedgerLocks locks;
    private final CommitSignal signal;
    private final Clock clock;

    Appender(@Qualifier("ledger") DataSource ledger, LedgerLocks locks, CommitSignal signal, Clock clock) {
        this.db = new JdbcTemplate(ledger);
        this.locks = locks;
        this.signal = signal;
        this.clock = clock;
    }

    /** Takes the append lock early, and returns the position that the transaction's first event will follow. */
    public long lock() {
        locks.lockAppend();
        return head().position();
    }

    /** Returns the last event's position. Other writers wait from here until the transaction ends. */
    public long append(List<NewEvent> events) {
        locks.lockAppend();
        Head head = head();
        Instant now = clock.instant().truncatedTo(ChronoUnit.MICROS);
        // A clock that is set back must not make time run backwards in the ledger.
        Instant recordedAt = now.isBefore(head.recordedAt()) ? head.recordedAt() : now;
        Map<SiteName, AtomicLong> siteSequences = new HashMap<>();
        long position = head.position();
        List<@Nullable Object[]> rows = new ArrayList<>(events.size());
        for (NewEvent event : events) {
            long siteSequence = siteSequences
                    .computeIfAbsent(event.site, this::lastSiteSequence)
                    .incrementAndGet();
            position++;
            rows.add(row(event, event.placedAt(position, siteSequence, recordedAt)));
        }
        db.batchUpdate("""
                insert into ledger.event (position, id, site, site_sequence, stream, stream_sequence, type, revision,
                                          recorded_at, payload, metadata, salt, body_hash, leaf_hash)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""", rows);
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                signal.committed();
            }
        });
        return position;
    }

    private static @Nullable Object[] row(NewEvent event, EventHeader header) {
        return new Object[] {
            header.position(),
            header.id(),
            header.site().value(),
            header.siteSequence(),
            header.stream(),
            header.streamSequence(),
            header.type(),
            header.revision(),
            header.recordedAt().atOffset(ZoneOffset.UTC),
            event.payload,
            event.metadata,
            event.salt,
            event.bodyHash,
            Leaf.hash(header, event.bodyHash)
        };
    }

    private Head head() {
        List<Head> last = db.query(
                "select position, recorded_at from ledger.event order by position desc limit 1",
                (row, n) -> new Head(
                        row.getLong(1), row.getObject(2, OffsetDateTime.class).toInstant()));
        return last.isEmpty() ? new Head(0, Instant.EPOCH) : last.get(0);
    }

    private AtomicLong lastSiteSequence(SiteName site) {
        return new AtomicLong(Objects.requireNonNull(db.queryForObject(
                "select coalesce(max(site_sequence), 0) from ledger.event where site = ?", Long.class, site.value())));
    }
}
