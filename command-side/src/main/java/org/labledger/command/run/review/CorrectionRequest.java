package org.labledger.command.run.review;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.input.Word;
import org.labledger.kernel.run.Ruling;
import org.labledger.kernel.run.Subject;
import org.labledger.kernel.verdict.Finding;
import org.labledger.kernel.verdict.WellRole;
import org.labledger.kernel.verdict.WellVerdict;

/** Puts a well's sample name or role right. The file and the import stay as they were. */
public record CorrectionRequest(
        @Nullable List<@Nullable String> wells,
        @Nullable String sample,
        @Schema(example = "patient") @Nullable String role,
        @Nullable String reason)
        implements Proposal {

    @Override
    public Ruling check(UnderReview run) {
        String newSample = Field.optionalName("sample", sample);
        WellRole newRole = role == null ? null : Word.parse(WellRole.class, "role", role);
        if (newSample == null && newRole == null) {
            throw Refusal.invalidField("sample", "or role is required.");
        }
        List<WellVerdict> chosen = run.wells(wells);
        return Ruling.correcting(
                chosen.stream().map(well -> Subject.of(well, null)).toList(),
                newSample,
                newRole,
                chosen.stream().anyMatch(well -> run.guarded(well.errorCodes()) || failedControl(well)));
    }

    /** Making a failed control something else would free its patients, so one person cannot do that alone. */
    private static boolean failedControl(WellVerdict well) {
        return UnderReview.isControl(well)
                && Stream.concat(well.findings().stream(), well.resolvedFindings().stream())
                        .anyMatch(Finding::holdsResults);
    }
}
