package org.labledger.query.audit;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.input.QueryParameters;
import org.labledger.query.audit.AuditQueries.FindTimeRange;
import org.labledger.query.audit.AuditQueries.ListOptions;
import org.labledger.query.audit.AuditQueries.Options;
import org.labledger.query.audit.AuditQueries.TimeRange;
import org.labledger.query.views.Queries;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The values that the filters can take, from the caller's sites alone. */
@RestController
@RequestMapping("/api/audit-filter-options")
@Tag(name = "Audit trail")
class FilterOptionEndpoints {

    record SiteParameters(@Nullable String site, List<String> siteNames) implements QueryParameters {

        List<Site> of(Caller caller) {
            return caller.sitesNamed(
                    Stream.concat(Stream.ofNullable(site), siteNames.stream()).toList());
        }
    }

    private final Queries queries;

    FilterOptionEndpoints(Queries queries) {
        this.queries = queries;
    }

    @GetMapping("/actions")
    @Needs(Permission.READ_TRAIL)
    @Operation(summary = "List the actions that occur")
    Options listActions(Caller caller, SiteParameters sites) {
        return options(caller, sites, "action");
    }

    @GetMapping("/areas")
    @Needs(Permission.READ_TRAIL)
    @Operation(summary = "List the areas that occur")
    Options listAreas(Caller caller, SiteParameters sites) {
        return options(caller, sites, "area");
    }

    @GetMapping("/change-types")
    @Needs(Permission.READ_TRAIL)
    @Operation(summary = "List the change types that occur")
    Options listChangeTypes(Caller caller, SiteParameters sites) {
        return options(caller, sites, "change_type");
    }

    @GetMapping("/usernames")
    @Needs(Permission.READ_TRAIL)
    @Operation(summary = "List the usernames that occur")
    Options listUsernames(Caller caller, SiteParameters sites) {
        return options(caller, sites, "username");
    }

    @GetMapping("/site-names")
    @Needs(Permission.READ_TRAIL)
    @Operation(summary = "List the caller's sites")
    Options listSiteNames(Caller caller, SiteParameters sites) {
        return new Options(
                sites.of(caller).stream().map(site -> site.name().value()).toList());
    }

    @GetMapping("/created-at-range")
    @Needs(Permission.READ_TRAIL)
    @Operation(summary = "Show the times of the oldest and the newest entry")
    TimeRange getTimeRange(Caller caller, SiteParameters sites) {
        return queries.ask(new FindTimeRange(caller, sites.of(caller)), TimeRange.class);
    }

    private Options options(Caller caller, SiteParameters sites, String column) {
        return queries.ask(new ListOptions(caller, sites.of(caller), column), Options.class);
    }
}
