package org.labledger.query.replay;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.kit.KitVersion;
import org.labledger.kernel.verdict.Versions;
import org.labledger.query.views.Differences;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api")
@Tag(name = "Replay")
class ReplayEndpoints {

    private final Replay replay;

    ReplayEndpoints(Replay replay) {
        this.replay = replay;
    }

    @GetMapping("/error-codes/changes")
    @Needs(Permission.READ_SETTINGS)
    @Operation(summary = "List what differs in the catalog between two moments")
    Differences compareCatalogs(Caller caller, @RequestParam @Nullable String site, Differences.Between moments) {
        return moments.compare(moment ->
                Optional.of(replay.catalog(caller.lab(site), moment, true).data()));
    }

    @GetMapping("/kit/changes")
    @Needs(Permission.READ_SETTINGS)
    @Operation(summary = "List what differs in the kit between two moments")
    Differences compareKits(Caller caller, @RequestParam @Nullable String site, Differences.Between moments) {
        Site lab = caller.lab(site);
        return moments.compare(moment -> replay.kit(lab, moment).map(KitVersion::kit));
    }

    @GetMapping("/runs/{id}/changes")
    @Needs(Permission.READ_RUNS)
    @Operation(summary = "List what differs in a run between two moments")
    Differences compareRuns(Caller caller, @PathVariable UUID id, Differences.Between moments) {
        return moments.compare(moment -> replay.run(caller, id, moment)
                .map(run -> run.report(run.imported().run())));
    }

    @GetMapping("/runs/{id}/wells/{position}/explanation")
    @Needs(Permission.READ_SETTINGS)
    @Operation(summary = "Say why a well got its result: findings, kit, catalog, control history and decisions")
    Explanation explainWell(
            Caller caller,
            @PathVariable UUID id,
            @PathVariable String position,
            @RequestParam(name = "as_of") @Nullable String asOf) {
        Replay.PastRun past = replay.run(caller, id, asOf).orElseThrow(() -> Replay.notYet("verdict"));
        Site lab = caller.find(past.imported().site()).orElseThrow();
        Versions versions = past.analysed().versions();
        return Explanation.of(
                past.report(past.imported().run()),
                position,
                replay.kitWhile(lab, Long.MAX_VALUE, versions.kitVersion())
                        .orElseThrow()
                        .kit(),
                replay.catalogWhile(lab, Long.MAX_VALUE, versions.catalogVersion(), false));
    }
}
