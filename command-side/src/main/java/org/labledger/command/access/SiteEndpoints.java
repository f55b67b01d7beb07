package org.labledger.command.access;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.labledger.command.access.AccessCommand.CreateSite;
import org.labledger.command.catalog.CatalogCommand.SeedCatalog;
import org.labledger.command.ledger.Commands;
import org.labledger.command.ledger.ReasonBody;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.answer.Listing;
import org.labledger.kernel.answer.Saved;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Instants;
import org.labledger.kernel.ledger.Origin;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/sites")
@Tag(name = "Access")
class SiteEndpoints {

    record NewSite(
            @Schema(example = "North Lab") @Nullable String name,

            @Schema(example = "Europe/Berlin", defaultValue = "UTC") @Nullable
            String timeZone,

            @Nullable String reason) {}

    private final Commands commands;

    SiteEndpoints(Commands commands) {
        this.commands = commands;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Needs(Permission.ADMINISTER)
    @Operation(summary = "Create a site and seed its catalog")
    Saved<Site> createSite(Caller caller, @RequestBody NewSite body, @RequestParam @Nullable String reason) {
        Site site = new Site(
                new SiteName(Field.name("name", body.name())),
                Instants.zone("time_zone", Objects.requireNonNullElse(body.timeZone(), "UTC")));
        Origin origin = caller.origin(ReasonBody.either(body.reason(), reason));
        return new Saved<>(site, commands.send(origin, new CreateSite(site), new SeedCatalog(site.name())));
    }

    @GetMapping
    @Needs(Permission.SIGNED_IN)
    @Operation(summary = "List the caller's sites")
    Listing<Site> listSites(Caller caller) {
        return new Listing<>(caller.labs());
    }
}
