package org.labledger.query.audit;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.query.views.Conditions;
import org.labledger.query.views.Period;
import org.labledger.query.views.SiteCut;
import org.springframework.stereotype.Component;

/** Counts entries exactly. Whole UTC days come from the rollups; only the part days at the ends are counted one by one. */
@Component
class AuditTotals {

    private final SiteCut views;

    private final Entries entries;

    AuditTotals(SiteCut views, Entries entries) {
        this.entries = entries;
        this.views = views;
    }

    long of(Caller caller, AuditFilters filters) {
        if (!filters.isOnFacetAlone()) {
            return entries.count(caller, filters.onEntry(caller));
        }
        Period period = filters.period(caller);
        Instant from = period.from();
        Instant until = period.until();
        Instant wholeFrom = from == null
                ? null
                : from.minusNanos(1).truncatedTo(ChronoUnit.DAYS).plus(1, ChronoUnit.DAYS);
        Instant wholeUntil = until == null ? null : until.truncatedTo(ChronoUnit.DAYS);
        if (wholeFrom != null && wholeUntil != null && !wholeFrom.isBefore(wholeUntil)) {
            return entries.count(caller, filters.onEntry(caller));
        }
        Conditions facets = filters.onFacet(caller);
        return (from == null
                        ? 0
                        : entries.count(caller, facets.copy().within("created_at", new Period(from, wholeFrom))))
                + rolledUp(caller, facets.copy(), wholeFrom, wholeUntil)
                + (until == null
                        ? 0
                        : entries.count(caller, facets.copy().within("created_at", new Period(wholeUntil, until))));
    }

    private long rolledUp(Caller caller, Conditions where, @Nullable Instant from, @Nullable Instant until) {
        if (from != null) {
            where.and("day >= ?", LocalDate.ofInstant(from, ZoneOffset.UTC));
        }
        if (until != null) {
            where.and("day < ?", LocalDate.ofInstant(until, ZoneOffset.UTC));
        }
        return views.select(
                        caller,
                        "select coalesce(sum(entries), 0) from visible_audit_day join visible_audit_facet using (site, facet) where "
                                + where.sql())
                .params(where.values())
                .query(Long.class)
                .single();
    }
}
