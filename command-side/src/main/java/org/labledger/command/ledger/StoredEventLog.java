package org.labledger.command.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.ledger.EventCodec;
import org.labledger.kernel.ledger.EventHeader;
import org.labledger.kernel.ledger.EventLog;
import org.labledger.kernel.ledger.LedgerEvent;
import org.labledger.kernel.ledger.Origin;
import org.labledger.kernel.ledger.OwnEvent;
import org.labledger.kernel.proof.NotProven;
import org.labledger.kernel.submission.SubmissionEvent;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.SqlParameterValue;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
class StoredEventLog implements EventLog {

    private static final int MAX_BYTES = 256 * 1024;

    /** Keeps a reading short where few events are selected. */
    private static final int MAX_POSITIONS = 20_000;

    private static final String SUBMITTED =
            EventCodec.typeOf(SubmissionEvent.EntrySubmitted.class).value();

    private record Row(Logged event, int bytes) {}

    private final JdbcClient db;

    StoredEventLog(@Qualifier("ledger") JdbcClient db) {
        this.db = db;
    }

    @Override
    public Stretch read(Selection selection, long after, long upTo, int limit) {
        long end = Math.min(upTo, after + MAX_POSITIONS);
        String submitter = selection.submitter();
        // The search for the submitter's name in the bytes finds too much, never too little. isOf decides.
        List<Row> rows = db.sql("""
                select * from (
                    select *, coalesce(sum(octet_length(payload)) over earlier, 0) as bytes_before
                    from (select * from ledger.event
                          where position > :after and position <= :end and site = any (:sites) and type = any (:types)
                            and (:anybody or type <> :submitted or position(:submitter in metadata) > 0)
                          order by position limit :limit) page
                    window earlier as (order by position rows between unbounded preceding and 1 preceding)
                ) sized
                where bytes_before < :bytes order by position""")
                .param("after", after)
                .param("end", end)
                .param("sites", selection.sites().stream().map(SiteName::value).toArray(String[]::new))
                .param("types", selection.types().toArray(String[]::new))
                .param("anybody", submitter == null)
                .param("submitted", SUBMITTED)
                .param("submitter", new SqlParameterValue(Types.BINARY, Json.MAPPER.writeValueAsBytes(submitter)))
                .param("limit", limit)
                .param("bytes", MAX_BYTES)
                .query(StoredEventLog::row)
                .list();
        long bytes = rows.stream().mapToLong(Row::bytes).sum();
        boolean full = rows.size() == limit || bytes >= MAX_BYTES;
        return new Stretch(
                rows.stream()
                        .map(Row::event)
                        .filter(event -> submitter == null || isOf(submitter, event))
                        .toList(),
                full ? rows.get(rows.size() - 1).event().header().position() : end,
                bytes);
    }

    @Override
    public boolean mayChangeAccess(long after, long upTo) {
        return upTo - after > MAX_POSITIONS
                || db.sql("select exists (select from ledger.event where position > ? and position <= ? and type <> ?)")
                        .params(after, upTo, SUBMITTED)
                        .query(Boolean.class)
                        .single();
    }

    private static boolean isOf(String submitter, Logged event) {
        return event instanceof Whole whole
                && (whole.event() instanceof OwnEvent
                        || whole.origin().username().equals(submitter));
    }

    private static Row row(ResultSet row, int rowNumber) throws SQLException {
        EventHeader header = Ledger.header(row);
        byte[] payload = row.getBytes("payload");
        if (payload == null) {
            Long by = row.getObject("redacted_by", Long.class);
            if (by == null) {
                throw new NotProven("The event at position " + header.position()
                        + " has lost its body, and no redaction accounts for that.");
            }
            return new Row(new Redacted(header, by), 0);
        }
        LedgerEvent event = EventCodec.decode(header.type(), header.revision(), payload);
        Origin origin = Json.MAPPER.readValue(row.getBytes("metadata"), Origin.class);
        return new Row(new Whole(header, event, origin), payload.length);
    }
}
