package org.labledger.query.catalog;

import io.swagger.v3.oas.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.catalog.CatalogListing;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.kit.KitVersion;
import org.labledger.query.catalog.CatalogQueries.FindKit;
import org.labledger.query.catalog.CatalogQueries.ListCodes;
import org.labledger.query.replay.Replay;
import org.labledger.query.views.Queries;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api")
public class CatalogReadEndpoints {

    private final Queries queries;
    private final Replay replay;

    CatalogReadEndpoints(Queries queries, Replay replay) {
        this.replay = replay;
        this.queries = queries;
    }

    @GetMapping("/error-codes")
    @Needs(Permission.READ_SETTINGS)
    @Operation(tags = "Error codes", summary = "List the site's catalog")
    public CatalogListing listCodes(
            Caller caller,
            @RequestParam @Nullable String site,
            @RequestParam(name = "include_deleted", defaultValue = "false") boolean includeDeleted,
            @RequestParam(name = "as_of") @Nullable String asOf) {
        if (asOf != null) {
            return replay.catalog(caller.lab(site), asOf, includeDeleted);
        }
        return queries.ask(new ListCodes(caller, caller.lab(site).name(), includeDeleted), CatalogListing.class);
    }

    @GetMapping("/kit")
    @Needs(Permission.READ_SETTINGS)
    @Operation(tags = "Kit", summary = "Show the site's kit, or an earlier version")
    public KitVersion getKit(
            Caller caller,
            @RequestParam @Nullable String site,
            @RequestParam @Nullable Long version,
            @RequestParam(name = "as_of") @Nullable String asOf) {
        if (asOf != null) {
            Field.either("as_of", "version", version);
            return replay.kit(caller.lab(site), asOf).orElseThrow(() -> Replay.notYet("kit"));
        }
        return queries.ask(new FindKit(caller, caller.lab(site).name(), version), KitVersion.class);
    }
}
