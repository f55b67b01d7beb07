package org.labledger.command.run;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.labledger.command.intake.Intake;
import org.labledger.command.intake.Received;
import org.labledger.command.intake.TakesRunFile;
import org.labledger.command.intake.UploadParameters;
import org.labledger.command.ledger.Commands;
import org.labledger.command.run.RunCommand.ImportRun;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.answer.Saved;
import org.labledger.kernel.run.PcrRun;
import org.labledger.kernel.run.RunReport;
import org.labledger.kernel.run.Upload;
import org.labledger.kernel.run.Upload.RunAtSource;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Runs")
class ImportEndpoint {

    private final Commands commands;
    private final Intake intake;
    private final Clock clock;

    ImportEndpoint(Commands commands, Intake intake, Clock clock) {
        this.commands = commands;
        this.intake = intake;
        this.clock = clock;
    }

    @PostMapping("/api/runs")
    @ResponseStatus(HttpStatus.CREATED)
    @Needs(Permission.UPLOAD_RUNS)
    @TakesRunFile
    @Operation(summary = "Import a run file and analyse it")
    Saved<RunReport> importRun(
            Caller caller,
            UploadParameters parameters,
            @RequestParam @Nullable String reason,
            HttpServletRequest request) {
        Site lab = caller.lab(parameters.site());
        return intake.receive(
                lab.timeZone(),
                parameters,
                request,
                received -> commands.send(caller.origin(reason), importOf(lab, received), RunReport.class));
    }

    private ImportRun importOf(Site lab, Received received) {
        PcrRun read = received.supplied();
        RunAtSource source = received.run().runAt() != null
                ? RunAtSource.FILE
                : read.runAt() != null ? RunAtSource.PARAMETER : RunAtSource.UPLOAD_TIME;
        Instant runAt =
                Objects.requireNonNullElse(read.runAt(), clock.instant()).truncatedTo(ChronoUnit.MICROS);
        String fallbackName = Objects.requireNonNullElse(
                received.files().get(0).name(), "Run of " + runAt.truncatedTo(ChronoUnit.SECONDS));
        return new ImportRun(
                lab,
                UUID.randomUUID(),
                received.files(),
                new Upload(
                        received.format(),
                        received.files().stream().map(FileStore::describe).toList(),
                        source,
                        lab.timeZone(),
                        received.options().hints()),
                new PcrRun(
                        Objects.requireNonNullElse(read.name(), fallbackName), read.instrument(), runAt, read.wells()));
    }
}
