package org.labledger.query.audit;

import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.audit.AuditEntry;
import org.labledger.query.views.Conditions;
import org.labledger.query.views.Paging;
import org.labledger.query.views.SiteCut;
import org.springframework.stereotype.Component;
import tools.jackson.databind.util.RawValue;

@Component
class AuditQueries {

    record ListEntries(Caller caller, AuditFilters filters, Paging paging) {}

    /** Entries are answered as the JSON that the projection wrote. */
    record AuditPage(
            @ArraySchema(schema = @Schema(implementation = AuditEntry.class))
            List<RawValue> data,

            Paging.Meta meta) {}

    private record Row(Paging.Key key, RawValue entry) {}

    private final SiteCut views;
    private final AuditTotals totals;

    AuditQueries(SiteCut views, AuditTotals totals) {
        this.views = views;
        this.totals = totals;
    }

    @QueryHandler
    AuditPage answer(ListEntries query) {
        Paging paging = query.paging();
        Conditions where = paging.narrow(query.filters().onEntry(query.caller()), "created_at");
        List<Row> rows = views.select(
                        query.caller(),
                        "select created_at, position, entry from visible_audit_entry where " + where.sql()
                                + paging.orderAndLimit("created_at"))
                .params(where.values())
                .query((row, n) -> new Row(
                        new Paging.Key(row.getObject(1, OffsetDateTime.class).toInstant(), row.getLong(2)),
                        new RawValue(new String(row.getBytes(3), StandardCharsets.UTF_8))))
                .list();
        return new AuditPage(
                paging.shown(rows).stream().map(Row::entry).toList(),
                paging.meta(rows.stream().map(Row::key).toList(), totals.of(query.caller(), query.filters())));
    }
}
