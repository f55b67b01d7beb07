package org.labledger.query.export;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.answer.Listing;
import org.labledger.kernel.answer.Saved;
import org.labledger.kernel.export.ExportEvent.ExportDownloaded;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.ledger.Journal;
import org.labledger.query.export.format.Format;
import org.slf4j.LoggerFactory;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping("/api/audit-exports")
@Tag(name = "Audit trail")
class ExportEndpoints {

    record Link(String name, int rows, long bytes, String sha256, String url) {}

    record ExportAnswer(
            UUID id,
            Export.Status status,
            Format format,
            List<SiteName> sites,
            Map<String, List<String>> filters,
            Instant requestedAt,
            long asOf,
            @Nullable Long rowsTotal,
            long rowsDone,
            @Nullable String error,
            String emailStatus,
            @Nullable Instant expiresAt,
            List<String> checkpoints,
            List<Link> files) {}

    private final ExportTable table;
    private final ExportSteps steps;
    private final FileShelf shelf;
    private final Journal journal;
    private final ExportSettings settings;
    private final Clock clock;

    ExportEndpoints(
            ExportTable table,
            ExportSteps steps,
            FileShelf shelf,
            Journal journal,
            ExportSettings settings,
            Clock clock) {
        this.table = table;
        this.steps = steps;
        this.shelf = shelf;
        this.journal = journal;
        this.settings = settings;
        this.clock = clock;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Needs(Permission.READ_TRAIL)
    @Operation(
            summary = "Export the trail as it stands now",
            description = "The body holds the filters of GET /api/audits, and format: xlsx (the default), csv or pdf.")
    Saved<ExportAnswer> requestExport(
            Caller caller,
            @RequestParam @Nullable String site,
            @RequestParam @Nullable String reason,
            @Schema(type = "object", example = "{\"format\": \"xlsx\", \"areas\": [\"Runs\"]}") @RequestBody @Nullable
                    JsonNode body) {
        Export export = ExportRequest.read(
                body, site, caller, journal.lastPosition(), clock.instant().truncatedTo(ChronoUnit.MICROS));
        return answer(steps.request(
                export,
                caller.origin(body == null ? reason : body.path("reason").stringValue(reason))));
    }

    @GetMapping
    @Needs(Permission.READ_TRAIL)
    @Operation(summary = "List the caller's latest 100 exports")
    Listing<ExportAnswer> listExports(Caller caller) {
        return new Listing<>(table.latestOf(caller.username()).stream()
                .filter(export -> export.isOpenTo(caller))
                .map(this::answer)
                .toList());
    }

    @GetMapping("/{id}")
    @Needs(Permission.READ_TRAIL)
    @Operation(summary = "Show an export's progress and its files")
    ExportAnswer getExport(Caller caller, @PathVariable UUID id) {
        return answer(openTo(caller, id));
    }

    @PostMapping("/{id}/retry")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Needs(Permission.READ_TRAIL)
    @Operation(summary = "Try a failed export again")
    Saved<ExportAnswer> retryExport(Caller caller, @PathVariable UUID id) {
        Export export = openTo(caller, id);
        Export.Status status = export.statusAt(clock.instant());
        if (status != Export.Status.FAILED) {
            throw Refusal.conflict(
                    "not_failed", "Only a failed export can be retried; this one is " + status.word() + ".");
        }
        return answer(steps.retry(export, caller.origin(null)));
    }

    @GetMapping("/{id}/files/{name}")
    @Needs(Permission.READ_TRAIL)
    @Operation(summary = "Download a file of an export")
    void downloadExportFile(
            Caller caller, @PathVariable UUID id, @PathVariable String name, HttpServletResponse response)
            throws IOException {
        Export export = openTo(caller, id);
        if (export.statusAt(clock.instant()) == Export.Status.EXPIRED) {
            throw new Refusal(
                    Refusal.Kind.GONE,
                    "export_expired",
                    "This export expired at " + export.expiresAt() + ". Ask for a new one.");
        }
        ExportFile file = readyFiles(export).stream()
                .filter(ready -> ready.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound(
                        "file_not_found", "This export has no finished file " + Refusal.quote(name) + "."));
        try (InputStream content = open(file)) {
            journal.record(caller.origin(null), export.eventsOf((site, named) -> new ExportDownloaded(site, id, name)));
            response.setContentType(export.format().mediaType());
            response.setContentLengthLong(file.bytes());
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    ContentDisposition.attachment()
                            .filename(file.name())
                            .build()
                            .toString());
            content.transferTo(response.getOutputStream());
        }
    }

    private InputStream open(ExportFile file) {
        try {
            return shelf.open(file.storedAs());
        } catch (IOException e) {
            LoggerFactory.getLogger(ExportEndpoints.class)
                    .error("The export file {} cannot be read", file.storedAs(), e);
            throw new Refusal(
                    Refusal.Kind.UNAVAILABLE, "file_unavailable", "The file cannot be read from its store now.");
        }
    }

    private Export openTo(Caller caller, UUID id) {
        return table.find(id)
                .filter(export -> export.isOpenTo(caller))
                .orElseThrow(() -> Refusal.notFound("export_not_found", "You have no export " + id + "."));
    }

    /** None until all are there: part of an export must not pass for the whole. */
    private List<ExportFile> readyFiles(Export export) {
        return export.statusAt(clock.instant()) == Export.Status.DONE ? table.filesOf(export) : List.of();
    }

    private Saved<ExportAnswer> answer(Saved<Export> saved) {
        return new Saved<>(answer(saved.value()), saved.position());
    }

    private ExportAnswer answer(Export export) {
        return new ExportAnswer(
                export.id(),
                export.statusAt(clock.instant()),
                export.format(),
                export.sites(),
                export.filters(),
                export.requestedAt(),
                export.asOf(),
                export.rowsTotal(),
                export.rowsDone(),
                export.error(),
                export.emailStatus(),
                export.expiresAt(),
                export.checkpoints(),
                readyFiles(export).stream()
                        .map(file -> new Link(
                                file.name(),
                                file.rows(),
                                file.bytes(),
                                file.sha256(),
                                settings.publicUrl().get() + file.path(export)))
                        .toList());
    }
}
