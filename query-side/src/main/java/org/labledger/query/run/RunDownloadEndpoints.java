package org.labledger.query.run;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.SecurityEvent.FileDownloaded;
import org.labledger.kernel.audit.Area;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.ledger.Journal;
import org.labledger.kernel.run.Release;
import org.labledger.kernel.run.RunEvent.RunImported;
import org.labledger.kernel.run.Upload;
import org.labledger.kernel.run.UploadedFiles;
import org.labledger.query.run.RunQueries.FindRun;
import org.labledger.query.run.RunQueries.StoredRun;
import org.labledger.query.views.Queries;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The files of a run that leave the server. Each download is in the trail. */
@RestController
@RequestMapping("/api/runs")
@Tag(name = "Runs")
class RunDownloadEndpoints {

    private final Queries queries;
    private final UploadedFiles files;
    private final Journal journal;

    RunDownloadEndpoints(Queries queries, UploadedFiles files, Journal journal) {
        this.journal = journal;
        this.queries = queries;
        this.files = files;
    }

    @GetMapping("/{id}/file")
    @Needs(Permission.READ_RUNS)
    @Operation(summary = "Download an uploaded file, byte for byte; part counts the files of the upload from 1")
    ResponseEntity<byte[]> getRunFile(
            Caller caller, @PathVariable UUID id, @RequestParam(defaultValue = "1") String part) {
        RunImported run =
                queries.ask(new FindRun(caller, id, null), StoredRun.class).imported();
        List<Upload.StoredFile> parts = run.upload().files();
        Upload.StoredFile file = parts.get((int) Field.wholeNumber("part", part, 1, parts.size()) - 1);
        String name = Objects.requireNonNullElse(file.name(), "run-" + id);
        byte[] content = files.content(run, file);
        FileDownloaded.record(journal, caller, run.site(), Area.RUNS, id, name, content);
        ContentDisposition attachment = ContentDisposition.attachment()
                .filename(name, StandardCharsets.UTF_8)
                .build();
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_OCTET_STREAM)
                .header(HttpHeaders.CONTENT_DISPOSITION, attachment.toString())
                .body(content);
    }

    @GetMapping("/{id}/lims-export")
    @Needs(Permission.READ_RUNS)
    @Operation(summary = "Download the signed results as CSV, one row for each sample and target")
    ResponseEntity<byte[]> exportResults(Caller caller, @PathVariable UUID id) {
        StoredRun run = queries.ask(new FindRun(caller, id, null), StoredRun.class);
        Release release = run.signOff()
                .inForce()
                .filter(signed -> signed.analysis() == run.analysed().number())
                .orElseThrow(() -> Refusal.conflict(
                        "run_not_released",
                        run.signOff().releases().isEmpty()
                                ? "The run is not released, so it has no results to export."
                                : "The run is being amended. Its results can be exported once it is released again."));
        String name = "results-" + id + "-" + release.number() + ".csv";
        byte[] csv =
                LimsExport.of(id, release, run.analysed().verdict().results()).getBytes(StandardCharsets.UTF_8);
        FileDownloaded.record(journal, caller, run.imported().site(), Area.RUNS, id, name, csv);
        return ResponseEntity.ok()
                .contentType(new MediaType("text", "csv", StandardCharsets.UTF_8))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment().filename(name).build().toString())
                .body(csv);
    }
}
