package org.labledger.query.audit;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.query.audit.ActivityQuery.Activity;
import org.labledger.query.audit.ActivityQuery.SummariseActivity;
import org.labledger.query.audit.AuditQueries.ListEntries;
import org.labledger.query.audit.EntityQuery.Entity;
import org.labledger.query.audit.EntityQuery.FindEntity;
import org.labledger.query.views.Differences;
import org.labledger.query.views.PageParameters;
import org.labledger.query.views.Paging;
import org.labledger.query.views.Queries;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api")
@Tag(name = "Audit trail")
class AuditEndpoints {

    private static final String WHOLE_PAGE = "1000";

    private final Queries queries;

    AuditEndpoints(Queries queries) {
        this.queries = queries;
    }

    @GetMapping("/audits")
    @Needs(Permission.READ_TRAIL)
    @Operation(summary = "List the trail of the caller's sites, newest first")
    Entries.Page listEntries(Caller caller, AuditFilters filters, PageParameters page) {
        return queries.ask(new ListEntries(caller, filters, page.paging()), Entries.Page.class);
    }

    @GetMapping("/audit-activity")
    @Needs(Permission.READ_TRAIL)
    @Operation(summary = "Count entries by local day, user and area", description = "Without dates, the last 31 days.")
    Activity summariseActivity(Caller caller, AuditFilters filters) {
        return queries.ask(new SummariseActivity(caller, filters), Activity.class);
    }

    @GetMapping("/entities/{type}/{id}")
    @Needs(Permission.READ_TRAIL)
    @Operation(summary = "Show a submitted entity's state, and its history, newest first")
    Entity getEntity(
            Caller caller,
            @PathVariable String type,
            @PathVariable String id,
            @RequestParam @Nullable String site,
            @RequestParam(name = "as_of") @Nullable String asOf,
            PageParameters page) {
        Paging paging = Paging.of(page.page(), Objects.requireNonNullElse(page.perPage(), WHOLE_PAGE), page.cursor());
        return queries.ask(
                new FindEntity(caller, caller.sitesNamed(Stream.ofNullable(site).toList()), type, id, asOf, paging),
                Entity.class);
    }

    @GetMapping("/entities")
    @Needs(Permission.READ_TRAIL)
    @Operation(summary = "The same, for a type or an id that cannot stand in a path, such as 24/1234")
    Entity findEntity(
            Caller caller,
            @RequestParam(defaultValue = "") String type,
            @RequestParam(defaultValue = "") String id,
            @RequestParam @Nullable String site,
            @RequestParam(name = "as_of") @Nullable String asOf,
            PageParameters page) {
        return getEntity(caller, type, id, site, asOf, page);
    }

    @GetMapping("/entities/{type}/{id}/changes")
    @Needs(Permission.READ_TRAIL)
    @Operation(tags = "Replay", summary = "List what differs in a submitted entity between two moments")
    Differences compareEntities(
            Caller caller,
            @PathVariable String type,
            @PathVariable String id,
            @RequestParam @Nullable String site,
            Differences.Between moments) {
        return moments.compare(moment ->
                Optional.ofNullable(getEntity(caller, type, id, site, moment, new PageParameters(null, "1", null))
                        .state()));
    }
}
