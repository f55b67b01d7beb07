package org.labledger.command.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.ledger.EventHeader;
import org.labledger.kernel.proof.SealedEvent;
import org.labledger.kernel.proof.SealedEvents;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
class StoredSealedEvents implements SealedEvents {

    private final JdbcClient db;

    StoredSealedEvents(@Qualifier("ledger") JdbcClient db) {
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
    public List<SealedEvent> pageAfter(SiteName site, long siteSequence) {
        return db.sql(Ledger.page("site = ? and site_sequence > ?", "site_sequence"))
                .params(site.value(), siteSequence)
                .query((row, n) -> new SealedEvent(
                        Ledger.header(row),
                        base64(row, "payload"),
                        base64(row, "metadata"),
                        base64(row, "salt"),
                        Objects.toString(base64(row, "body_hash"), ""),
                        Objects.toString(base64(row, "leaf_hash"), "")))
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

    private static @Nullable String base64(ResultSet row, String column) throws SQLException {
        byte[] bytes = row.getBytes(column);
        return bytes == null ? null : Base64.getEncoder().encodeToString(bytes);
    }
}
