package org.labledger.command.retention;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.SecurityEvent.FileDownloaded;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.answer.Listing;
import org.labledger.kernel.audit.AuditEntry;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.ledger.Journal;
import org.labledger.kernel.proof.SealedEvent;
import org.labledger.kernel.retention.RetentionEvent.Archive;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/retention")
@Tag(name = "Retention")
class RemovalEndpoints {

    record NewPurge(@Nullable Boolean dryRun, @Nullable String reason) {}

    /** The patient is in the body and not the path, because the path goes into the trail. */
    record NewErasure(
            @Nullable String patientId,
            @Nullable Boolean dryRun,
            @Nullable String reason) {}

    record ArchivedEntries(@JsonUnwrapped Archive archive, List<AuditEntry> data) {}

    private final Removals removals;
    private final Archives archives;
    private final Journal journal;

    RemovalEndpoints(Removals removals, Archives archives, Journal journal) {
        this.removals = removals;
        this.archives = archives;
        this.journal = journal;
    }

    @PostMapping("/purges")
    @Needs(Permission.ADMINISTER)
    @Operation(summary = "Archive and remove the submitted entries that are past their time; dry_run only counts them")
    Removals.Report purge(Caller caller, @RequestParam @Nullable String site, @RequestBody NewPurge body) {
        return removals.purge(
                caller.lab(site).name(), caller.origin(body.reason()), Boolean.TRUE.equals(body.dryRun()));
    }

    @PostMapping("/erasures")
    @Needs(Permission.ADMINISTER)
    @Operation(summary = "Remove one patient's submitted entries for good; dry_run only counts them")
    Removals.Report erase(Caller caller, @RequestParam @Nullable String site, @RequestBody NewErasure body) {
        return removals.erase(
                caller.lab(site).name(),
                Field.name("patient_id", body.patientId()),
                caller.origin(body.reason()),
                Boolean.TRUE.equals(body.dryRun()));
    }

    @GetMapping("/archives")
    @Needs(Permission.PROVE_TRAIL)
    @Operation(summary = "List the site's archives of purged entries")
    Listing<Archive> listArchives(Caller caller, @RequestParam @Nullable String site) {
        return new Listing<>(archives.of(caller.lab(site).name()));
    }

    @GetMapping("/archives/{name}")
    @Needs(Permission.PROVE_TRAIL)
    @Operation(summary = "Verify an archive against the ledger and read its entries back")
    ArchivedEntries readArchive(Caller caller, @PathVariable String name, @RequestParam @Nullable String site) {
        SiteName lab = caller.lab(site).name();
        Archive archive = archives.of(lab).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        Refusal.notFound("archive_not_found", "The site has no archive " + Refusal.quote(name) + "."));
        List<AuditEntry> entries =
                archives.read(lab, archive).stream().map(SealedEvent::toEntry).toList();
        journal.record(caller.origin(null), List.of(new FileDownloaded(lab, "archive", name, name, archive.sha256())));
        return new ArchivedEntries(archive, entries);
    }
}
