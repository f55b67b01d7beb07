package org.labledger.command.run;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import org.labledger.command.intake.Intake;
import org.labledger.command.intake.TakesRunFile;
import org.labledger.command.intake.UploadParameters;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Runs")
class PreviewEndpoint {

    private final Intake intake;

    PreviewEndpoint(Intake intake) {
        this.intake = intake;
    }

    @PostMapping("/api/run-previews")
    @Needs(Permission.READ_RUNS)
    @TakesRunFile
    @Operation(summary = "Show a run file as it is read; stores nothing")
    RunPreview previewRun(Caller caller, UploadParameters parameters, HttpServletRequest request) {
        return intake.look(
                caller, parameters, request, received -> RunPreview.of(received.format(), received.supplied()));
    }
}
