package org.labledger.query.export;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.input.Word;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.json.RawJson;
import org.labledger.kernel.retention.CopiesOfEntries;
import org.labledger.query.export.format.Format;
import org.labledger.query.views.ColumnText;
import org.labledger.query.views.Paging;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;

/** The jobs' rows. */
@Component
class ExportTable implements CopiesOfEntries {

    private static final TypeReference<Map<String, List<String>>> FILTERS = new TypeReference<>() {};
    private static final int LISTED = 100;

    private final JdbcClient db;
    private final Clock clock;

    ExportTable(@Qualifier("ledger") JdbcClient db, Clock clock) {
        this.db = db;
        this.clock = clock;
    }

    void add(Export export) {
        db.sql("""
                insert into jobs.export (id, username, email, sites, filters, format, as_of, requested_at, progress_at, status)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, 'queued')""")
                .param(export.id())
                .param(export.username())
                .param(ColumnText.ofNullable(export.email()))
                .param(export.sites().stream().map(SiteName::value).toArray(String[]::new))
                .param(RawJson.of(export.filters()).text())
                .params(export.format().word(), export.asOf(), utc(export.requestedAt()), now())
                .update();
    }

    Optional<Export> find(UUID id) {
        return exports("select * from jobs.export where id = ?", id).stream().findFirst();
    }

    List<Export> latestOf(String username) {
        return exports(
                "select * from jobs.export where username = ? order by requested_at desc limit ?", username, LISTED);
    }

    long unfinishedOf(String username) {
        return db.sql("select count(*) from jobs.export where username = ? and status in ('queued', 'running')")
                .param(username)
                .query(Long.class)
                .single();
    }

    long count(Export.Status status) {
        return db.sql("select count(*) from jobs.export where status = ? and status <> 'expired'")
                .param(status.word())
                .query(Long.class)
                .single();
    }

    List<Export> runningWithoutProgressSince(Instant since) {
        return exports("select * from jobs.export where status = 'running' and progress_at < ?", utc(since));
    }

    List<Export> pastTheirTime() {
        return exports("select * from jobs.export where status <> 'expired' and expires_at <= ?", now());
    }

    /** Takes a job that is waiting, or whose worker has died. */
    Optional<Export> take(UUID id) {
        return exports("""
                update jobs.export set status = 'running', turn = turn + 1, progress_at = ?
                where id = ? and status in ('queued', 'running') returning *""", now(), id).stream().findFirst();
    }

    /** False when the job is no longer this worker's. */
    boolean progress(Export export, long total, long done) {
        return db.sql("update jobs.export set rows_total = ?, rows_done = ?, progress_at = ? where id = ? and turn = ?")
                        .params(total, done, now(), export.id(), export.turn())
                        .update()
                == 1;
    }

    /** Moves a job on from the turn in which it was read. Empty when somebody else has moved it since. */
    Optional<Export> move(Export export, Export.Status status, @Nullable String error) {
        OffsetDateTime expiry = switch (status) {
            case DONE, FAILED -> now().plus(Export.KEPT_FOR).truncatedTo(ChronoUnit.SECONDS);
            case EXPIRED -> utc(Objects.requireNonNull(export.expiresAt()));
            case QUEUED, RUNNING -> null;
        };
        return db.sql("""
                update jobs.export
                set status = :status, turn = turn + 1, error = :error, expires_at = cast(:expiry as timestamptz), progress_at = :now,
                    email_status = case when :status = 'expired' then email_status else 'pending' end
                where id = :id and turn = :turn returning *""")
                .params(Map.of("status", status.word(), "now", now(), "id", export.id(), "turn", export.turn()))
                .param("error", error)
                .param("expiry", expiry)
                .query(ExportTable::export)
                .optional();
    }

    /** Any export of the site may hold what is being erased, so all of them expire now, and their workers must stop. */
    @Override
    public void discard(SiteName site) {
        db.sql(
                        "update jobs.export set expires_at = ?, turn = turn + 1, status = 'failed', error = ? where ? = any (sites) and status <> 'expired'")
                .params(now(), "Entries of one of its sites were erased.", site.value())
                .update();
    }

    void setCheckpoints(Export export, List<String> notes) {
        db.sql("update jobs.export set checkpoints = ? where id = ? and turn = ?")
                .param(notes.toArray(String[]::new))
                .params(export.id(), export.turn())
                .update();
    }

    void setEmailStatus(Export export, String status) {
        db.sql("update jobs.export set email_status = ? where id = ? and turn = ?")
                .params(status, export.id(), export.turn())
                .update();
    }

    void addFile(Export export, ExportFile file) {
        db.sql("""
                insert into jobs.export_file (export_id, number, name, stored_as, rows, bytes, sha256, last_created_at, last_position)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        export.id(),
                        file.number(),
                        file.name(),
                        file.storedAs(),
                        file.rows(),
                        file.bytes(),
                        file.sha256())
                .params(utc(file.last().at()), file.last().position())
                .update();
    }

    List<ExportFile> filesOf(Export export) {
        return db.sql("select * from jobs.export_file where export_id = ? order by number")
                .param(export.id())
                .query((row, n) -> new ExportFile(
                        row.getInt("number"),
                        row.getString("name"),
                        row.getString("stored_as"),
                        row.getInt("rows"),
                        row.getLong("bytes"),
                        row.getString("sha256"),
                        new Paging.Key(
                                row.getObject("last_created_at", OffsetDateTime.class)
                                        .toInstant(),
                                row.getLong("last_position"))))
                .list();
    }

    private List<Export> exports(String sql, Object... values) {
        return db.sql(sql).params(values).query(ExportTable::export).list();
    }

    private OffsetDateTime now() {
        return utc(clock.instant());
    }

    private static OffsetDateTime utc(Instant instant) {
        return instant.atOffset(ZoneOffset.UTC);
    }

    private static Export export(ResultSet row, int rowNumber) throws SQLException {
        OffsetDateTime expiry = row.getObject("expires_at", OffsetDateTime.class);
        return new Export(
                row.getObject("id", UUID.class),
                row.getString("username"),
                row.getString("email"),
                Arrays.stream((String[]) row.getArray("sites").getArray())
                        .map(SiteName::new)
                        .toList(),
                Json.MAPPER.readValue(row.getString("filters"), FILTERS),
                Word.parse(Format.class, "format", row.getString("format")),
                row.getLong("as_of"),
                row.getObject("requested_at", OffsetDateTime.class).toInstant(),
                Word.parse(Export.Status.class, "status", row.getString("status")),
                row.getInt("turn"),
                row.getObject("rows_total", Long.class),
                row.getLong("rows_done"),
                List.of((String[]) row.getArray("checkpoints").getArray()),
                row.getString("error"),
                row.getString("email_status"),
                expiry == null ? null : expiry.toInstant());
    }
}
