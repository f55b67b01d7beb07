package org.labledger.command.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.ledger.EventHeader;
import org.labledger.kernel.ledger.LedgerEvent;
import org.labledger.kernel.ledger.Pages;
import org.labledger.kernel.proof.SealedEvent;
import org.labledger.kernel.proof.SealedEvents;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
class StoredSealedEvents implements SealedEvents {

    private final JdbcClient db;
    private final Ledger ledger;
    private final RedactionLock redactions;

    StoredSealedEvents(@Qualifier("ledger") JdbcClient db, Ledger ledger, RedactionLock redactions) {
        this.ledger = ledger;
        this.redactions = redactions;
        this.db = db;
    }

    @Override
    public long size(SiteName site) {
        return db.sql("select coalesce(max(site_sequence), 0) from ledger.event where site = ?")
                .param(site.value())
                .query(Long.class)
                .single();
    }

    @Override
    public Iterable<List<SealedEvent>> pages(SiteName site, long upTo) {
        Function<Long, List<SealedEvent>> after = last -> page(
                "site = ? and site_sequence > ? and site_sequence <= ?", "site_sequence", site.value(), last, upTo);
        return () -> Pages.from(
                        after.apply(0L), last -> after.apply(last.header().siteSequence()))
                .iterator();
    }

    @Override
    public void withoutRedactions(SiteName site, Runnable reading) {
        redactions.whileShared(site, reading);
    }

    @Override
    public Iterable<LedgerEvent> stream(SiteName site, String stream, long upTo) {
        Function<Long, List<SealedEvent>> after = last -> page(
                "site = ? and stream = ? and stream_sequence > ? and position <= ?",
                "stream_sequence",
                site.value(),
                stream,
                last,
                upTo);
        return () -> Pages.items(
                        after.apply(-1L), last -> after.apply(last.header().streamSequence()))
                .map(SealedEvent::open)
                .iterator();
    }

    @Override
    public Optional<SiteName> siteOf(String stream) {
        return db.sql("select site from ledger.event where stream = ? and stream_sequence = 0")
                .param(stream)
                .query((row, n) -> new SiteName(row.getString(1)))
                .optional();
    }

    /** Time never runs backwards in the ledger, so halving finds it without an index on time. */
    @Override
    public long positionAt(Instant instant) {
        long low = 0;
        long high = ledger.lastPosition();
        while (low < high) {
            long middle = high - (high - low) / 2;
            if (at(middle)
                    .filter(header -> header.recordedAt().isAfter(instant))
                    .isPresent()) {
                high = middle - 1;
            } else {
                low = middle;
            }
        }
        return low;
    }

    private List<SealedEvent> page(String condition, String order, Object... values) {
        return db.sql(Ledger.page(condition, order))
                .params(values)
                .query((row, n) -> new SealedEvent(
                        Ledger.header(row),
                        base64(row, "payload"),
                        base64(row, "metadata"),
                        base64(row, "salt"),
                        Objects.toString(base64(row, "body_hash"), ""),
                        Objects.toString(base64(row, "leaf_hash"), ""),
                        row.getObject("redacted_by", Long.class)))
                .list();
    }

    @Override
    public List<byte[]> leafHashes(SiteName site, long index, int count) {
        return db.sql(
                        "select leaf_hash from ledger.event where site = ? and site_sequence between ? and ? order by site_sequence")
                .params(site.value(), index + 1, index + count)
                .query((row, n) -> row.getBytes(1))
                .list();
    }

    @Override
    public Optional<EventHeader> at(long position) {
        return db.sql(
                        "select position, id, site, site_sequence, stream, stream_sequence, type, revision, recorded_at from ledger.event where position = ?")
                .param(position)
                .query((row, n) -> Ledger.header(row))
                .optional();
    }

    @Override
    public Optional<SealedEvent> eventAt(long position) {
        return page("position = ?", "position", position).stream().findFirst();
    }

    private static @Nullable String base64(ResultSet row, String column) throws SQLException {
        byte[] bytes = row.getBytes(column);
        return bytes == null ? null : Base64.getEncoder().encodeToString(bytes);
    }

    @Override
    public long positionOf(SiteName site, long siteSequence) {
        return db.sql("select position from ledger.event where site = ? and site_sequence = ?")
                .params(site.value(), siteSequence)
                .query(Long.class)
                .optional()
                .orElse(0L);
    }

    @Override
    public boolean hasHoles() {
        return db.sql("select count(*) <> coalesce(max(position), 0) from ledger.event")
                .query(Boolean.class)
                .single();
    }
}
