package org.labledger.command.run;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.labledger.command.access.Signatures;
import org.labledger.command.ledger.Commands;
import org.labledger.command.ledger.ReasonBody;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.Signature;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.answer.Saved;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.ledger.Origin;
import org.labledger.kernel.run.Act;
import org.labledger.kernel.run.RunReport;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/runs/{id}")
@Tag(name = "Review")
class ReleaseEndpoints {

    private static final String USUAL_MEANING = "Reviewed and released";

    record ReleaseRequest(
            @Schema(format = "password") @Nullable String password,
            @Schema(example = USUAL_MEANING) @Nullable String meaning,

            @Schema(description = "The analysis that the signer saw; refused if there is a later one") @Nullable
            Integer analysis,

            @Nullable String reason) {

        @Override
        public String toString() {
            return "A request to release a run";
        }
    }

    private final Commands commands;
    private final RunRegister register;
    private final Signatures signatures;
    private final Clock clock;

    ReleaseEndpoints(Commands commands, RunRegister register, Signatures signatures, Clock clock) {
        this.commands = commands;
        this.register = register;
        this.signatures = signatures;
        this.clock = clock;
    }

    @PostMapping("/release")
    @Needs(Permission.APPROVE_AND_RELEASE)
    @Operation(summary = "Sign a ready run, which lets its results go to the LIMS")
    Saved<RunReport> releaseRun(Caller caller, @PathVariable UUID id, @RequestBody @Nullable ReleaseRequest given) {
        Site lab = register.labOf(caller, id);
        ReleaseRequest body = given == null ? new ReleaseRequest(null, null, null, null) : given;
        Origin origin = caller.origin(body.reason());
        String meaning = Objects.requireNonNullElse(Field.optionalName("meaning", body.meaning()), USUAL_MEANING);
        Signature signature = signatures.sign(caller, body.password(), meaning);
        return commands.send(origin, new RunCommand.ReleaseRun(lab, id, body.analysis(), signature), RunReport.class);
    }

    @PostMapping("/amendments")
    @Needs(Permission.APPROVE_AND_RELEASE)
    @Operation(summary = "Reopen a released run; it exports nothing until it is released again")
    Saved<RunReport> openAmendment(
            Caller caller,
            @PathVariable UUID id,
            @RequestBody @Nullable ReasonBody body,
            @RequestParam @Nullable String reason) {
        Site lab = register.labOf(caller, id);
        Origin origin = caller.origin(ReasonBody.either(body, reason));
        return commands.send(
                origin,
                new RunCommand.OpenAmendment(lab, id, Act.of(origin, clock.instant(), "amend a run")),
                RunReport.class);
    }
}
