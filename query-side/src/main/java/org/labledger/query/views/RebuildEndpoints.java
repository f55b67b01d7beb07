package org.labledger.query.views;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.ledger.Journal;
import org.labledger.kernel.ledger.Origin;
import org.labledger.kernel.proof.ProofEvent;
import org.labledger.kernel.proof.SealedEvents;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/views")
@Tag(name = "Replay")
class RebuildEndpoints {

    record NewRebuild(@Nullable String reason) {}

    /**
     * How far the views are.
     *
     * @param rebuilding whether reads of them are refused until they have caught up
     */
    record Progress(boolean rebuilding, long viewsPosition, long ledgerPosition) {}

    private final RebuildProjection rebuild;
    private final ViewProgress progress;
    private final Journal journal;
    private final SealedEvents events;

    RebuildEndpoints(RebuildProjection rebuild, ViewProgress progress, Journal journal, SealedEvents events) {
        this.events = events;
        this.rebuild = rebuild;
        this.progress = progress;
        this.journal = journal;
    }

    @GetMapping
    @Needs(Permission.ADMINISTER)
    @Operation(summary = "Show how far the views are behind the ledger")
    Progress getProgress() {
        return new Progress(!progress.isWhole(), progress.position(), journal.lastPosition());
    }

    @PostMapping("/rebuilds")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Needs(Permission.ADMINISTER)
    @Operation(
            summary = "Build all views again from the ledger",
            description = "Writes go on. Reads of the views get 503 until they have caught up.")
    Progress rebuildViews(
            Caller caller, @RequestBody @Nullable NewRebuild body, @RequestParam @Nullable String reason) {
        Origin origin = caller.origin(body == null || body.reason() == null ? reason : body.reason());
        origin.requireReason("rebuild the views");
        if (events.hasHoles()) {
            throw Refusal.conflict(
                    "ledger_tampered",
                    "An event is missing from the ledger, so the views could not be built again. Verify each site to find it.");
        }
        rebuild.startOver(journal.lastPosition() + 1);
        // Afterwards, because this event is also the next batch, at which the processor starts over.
        journal.record(origin, List.of(new ProofEvent.RebuildStarted(SiteName.SYSTEM)));
        return getProgress();
    }
}
