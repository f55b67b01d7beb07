package org.labledger.command.catalog;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.labledger.command.intake.Intake;
import org.labledger.command.runfile.value.Cell;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.SecurityEvent.FileDownloaded;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.answer.Saved;
import org.labledger.kernel.audit.Area;
import org.labledger.kernel.input.Word;
import org.labledger.kernel.ledger.Journal;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/error-codes")
@Tag(name = "Error codes")
class CatalogFileEndpoints {
    private final Intake intake;
    private final CatalogImport imports;
    private final Catalogs catalogs;
    private final Journal journal;

    CatalogFileEndpoints(Intake intake, CatalogImport imports, Catalogs catalogs, Journal journal) {
        this.journal = journal;
        this.intake = intake;
        this.imports = imports;
        this.catalogs = catalogs;
    }

    @GetMapping("/export")
    @Needs(Permission.READ_SETTINGS)
    @Operation(summary = "Download the site's catalog as xlsx or csv")
    ResponseEntity<byte[]> exportCodes(
            Caller caller, @RequestParam @Nullable String site, @RequestParam(defaultValue = "xlsx") String format) {
        SiteName lab = caller.lab(site).name();
        CatalogExport export = Word.parse(CatalogExport.class, "format", format);
        String name = "error-codes." + export.word();
        byte[] content = export.write(catalogs.of(lab).codesInForce());
        FileDownloaded.record(journal, caller, lab, Area.ERROR_CODES, "catalog", name, content);
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(export.mediaType()))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment().filename(name).build().toString())
                .body(content);
    }

    @PostMapping("/import")
    @Needs(Permission.EDIT_SETTINGS)
    @Operation(
            summary =
                    "Create and change codes from a workbook or a CSV file, all or nothing; dry_run only shows the changes",
            requestBody =
                    @RequestBody(
                            required = true,
                            description = "The table, as the raw body or as a multipart part named file.",
                            content =
                                    @Content(
                                            mediaType = "application/octet-stream",
                                            schema = @Schema(type = "string", format = "binary"))))
    Saved<CatalogImport.Report> importCodes(
            Caller caller,
            @RequestParam @Nullable String site,
            @RequestParam @Nullable String reason,
            @RequestParam(name = "dry_run") @Nullable String dryRun,
            @RequestParam @Nullable String encoding,
            HttpServletRequest request) {
        SiteName lab = caller.lab(site).name();
        // A bare dry_run must not be taken for leave to write.
        boolean onlyShow = dryRun != null
                && (dryRun.isBlank() || Cell.of("dry_run", dryRun).flag());
        return imports.apply(
                lab, intake.readTable(request, encoding, CatalogTable::read), caller.origin(reason), onlyShow);
    }
}
