package org.labledger.server.pages.runs;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.audit.Area;
import org.labledger.kernel.audit.AuditEntry;
import org.labledger.kernel.json.RawJson;
import org.labledger.kernel.ledger.Origin;
import org.labledger.kernel.run.RunReport;
import org.labledger.query.audit.AuditFilters;
import org.labledger.query.audit.AuditQueries;
import org.labledger.query.audit.Entries;
import org.labledger.query.views.Paging;
import org.labledger.query.views.Queries;
import org.labledger.server.pages.frame.Address;
import org.labledger.server.pages.frame.Words;
import org.springframework.stereotype.Component;

/** What happened to a run, from its entries in the trail. It shows no more than the run's own decisions and releases do. */
@Component
public class RunHistory {
    private static final int SHOWN = 200;

    /** {@code hasState} is false for a step that an analysis completes, since that is when the run changes. */
    public record Step(
            long position,
            Instant at,
            String username,
            String what,
            @Nullable String reason,
            boolean hasState) {}

    /** Newest first. */
    public record Steps(List<Step> latest, long total) {}

    private static final Set<String> CHANGE_STATE = Set.of("RUN_ANALYSED", "RUN_RELEASED", "AMENDMENT_OPENED");

    private final Queries queries;

    RunHistory(Queries queries) {
        this.queries = queries;
    }

    Steps of(Caller caller, RunReport run) {
        AuditFilters filters = Address.of("/audit")
                .with("site", run.site())
                .with("sources", Origin.PRODUCT)
                .with("areas", Area.RUNS.title())
                .with("entity_type", Area.RUNS.entityType())
                .with("entity_id", run.id())
                .bind(AuditFilters.class);
        Entries.Page page = queries.ask(
                new AuditQueries.ListEntries(caller, filters, new Paging(SHOWN, 0, null)), Entries.Page.class);
        return new Steps(
                page.data().stream().map(found -> stepOf(found.entry())).toList(),
                page.meta().total());
    }

    private static Step stepOf(AuditEntry entry) {
        String what = Words.title(entry.action().toLowerCase(Locale.ROOT));
        RawJson after = entry.valueAfter();
        if (entry.action().equals("RUN_ANALYSED") && after != null) {
            what += ": " + after.tree().path("status").asString().replace('_', ' ');
        }
        return new Step(
                entry.position(),
                entry.createdAt(),
                entry.username(),
                what,
                entry.reason(),
                CHANGE_STATE.contains(entry.action()));
    }
}
