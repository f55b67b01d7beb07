package org.labledger.query.audit;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import javax.sql.DataSource;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.Timestamp;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.messaging.annotation.MessageIdentifier;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.messaging.unitofwork.UnitOfWork;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.AccessEvent.SiteCreated;
import org.labledger.kernel.audit.AuditEntry;
import org.labledger.kernel.ledger.LedgerEvent;
import org.labledger.kernel.ledger.Origin;
import org.labledger.kernel.retention.RetentionEvent;
import org.labledger.query.views.ViewsConfiguration;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Writes each batch of events to the audit view and its rollups with a few statements. */
@Component
@ProcessingGroup(ViewsConfiguration.PROCESSOR)
class AuditProjection {

    private record FacetDay(Facet facet, LocalDate day) {}

    private static final String INSERT_ENTRY = "insert into views.audit_entry (" + String.join(", ", AuditRow.COLUMNS)
            + ") values (?" + ", ?".repeat(AuditRow.COLUMNS.size() - 1) + ")";

    private final JdbcTemplate db;

    AuditProjection(@Qualifier("views") DataSource views) {
        this.db = new JdbcTemplate(views);
    }

    @EventHandler
    void on(
            LedgerEvent event,
            @MessageIdentifier String id,
            TrackingToken token,
            @Timestamp Instant recordedAt,
            @MetaDataValue(value = Origin.KEY, required = true) Origin origin,
            UnitOfWork<?> batch) {
        if (event instanceof SiteCreated) {
            db.query(
                    "select views.add_audit_partition(?)",
                    row -> {},
                    event.site().value());
        }
        List<AuditEntry> pending = batch.getOrComputeResource(getClass().getName(), key -> {
            List<AuditEntry> entries = new ArrayList<>();
            batch.onPrepareCommit(committing -> write(entries));
            return entries;
        });
        if (event instanceof RetentionEvent.EntriesRedacted redacted
                && !redacted.positions().isEmpty()) {
            Set<Long> positions = Set.copyOf(redacted.positions());
            pending.removeIf(entry -> positions.contains(entry.position()));
            remove(redacted);
        }
        pending.add(AuditEntry.of(UUID.fromString(id), token.position().orElseThrow(), recordedAt, event, origin));
    }

    /** Leaves the views as a rebuild would, which never sees these entries: not even their user's name remains. */
    private void remove(RetentionEvent.EntriesRedacted redacted) {
        List<Long> positions = redacted.positions();
        String site = redacted.site().value();
        db.update("""
                with removed as (
                    delete from views.audit_entry where site = ? and position between ? and ? and position = any (?)
                    returning site, cast(created_at at time zone 'UTC' as date) as day, username, area, change_type, action,
                              log_type, domain, source),
                counted as (
                    select site, day, facet, count(*) as entries
                    from removed join views.audit_facet using (site, username, area, change_type, action, log_type, domain, source)
                    group by site, day, facet)
                update views.audit_day rollup set entries = rollup.entries - counted.entries from counted
                where (rollup.site, rollup.day, rollup.facet) = (counted.site, counted.day, counted.facet)""", site, positions.get(0), positions.get(positions.size() - 1), positions.toArray(Long[]::new));
        db.update("delete from views.audit_day where site = ? and entries = 0", site);
        db.update("""
                delete from views.audit_facet unused
                where site = ? and not exists (select from views.audit_day where site = unused.site and facet = unused.facet)""", site);
    }

    private void write(List<AuditEntry> entries) {
        List<@Nullable Object[]> rows = new ArrayList<>();
        Map<FacetDay, Long> counts = new HashMap<>();
        for (AuditEntry entry : entries) {
            AuditRow row = AuditRow.of(entry);
            rows.add(row.values());
            counts.merge(
                    new FacetDay(row.facet(), LocalDate.ofInstant(entry.createdAt(), ZoneOffset.UTC)), 1L, Long::sum);
        }
        db.batchUpdate(INSERT_ENTRY, rows);
        db.batchUpdate(
                """
                insert into views.audit_facet (facet, site, username, area, change_type, action, log_type, domain, source)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing""",
                counts.keySet().stream()
                        .map(FacetDay::facet)
                        .distinct()
                        .map(AuditProjection::row)
                        .toList());
        db.batchUpdate(
                """
                insert into views.audit_day (site, day, facet, entries) values (?, ?, ?, ?)
                on conflict (site, day, facet) do update set entries = audit_day.entries + excluded.entries""",
                counts.entrySet().stream()
                        .map(count -> row(count.getKey(), count.getValue()))
                        .toList());
    }

    private static Object[] row(Facet facet) {
        return new Object[] {
            facet.id(),
            facet.site(),
            facet.username(),
            facet.area(),
            facet.changeType(),
            facet.action(),
            facet.logType(),
            facet.domain(),
            facet.source()
        };
    }

    private static Object[] row(FacetDay key, long entries) {
        return new Object[] {key.facet().site(), key.day(), key.facet().id(), entries};
    }
}
