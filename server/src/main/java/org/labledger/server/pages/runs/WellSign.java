package org.labledger.server.pages.runs;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.labledger.command.analysis.plate.Statuses;
import org.labledger.command.analysis.rules.RuleBook;
import org.labledger.kernel.input.Word;
import org.labledger.kernel.run.RunReport;
import org.labledger.kernel.verdict.Outcome;
import org.labledger.kernel.verdict.WellRole;
import org.labledger.server.pages.frame.Words;

/** How a well shows its outcome: by a symbol and in words, as well as by colour. */
public enum WellSign implements Word {
    ERROR("✕", "Error"),
    HELD("H", "Held by another well's error"),
    WARNING("!", "Warning"),
    INFORMATION("i", "Information"),
    NO_RESULT("↻", "No result: to repeat, or excluded"),
    RESOLVED("R", "Resolved"),
    POSITIVE("+", "OK, detected"),
    NEGATIVE("−", "OK, not detected"),
    OK("✓", "OK"),
    IGNORED("·", "Ignored");

    private final String symbol;
    private final String meaning;

    WellSign(String symbol, String meaning) {
        this.symbol = symbol;
        this.meaning = meaning;
    }

    public String symbol() {
        return symbol;
    }

    public String meaning() {
        return meaning;
    }

    public static WellSign of(Outcome outcome) {
        return switch (outcome) {
            case ERROR -> ERROR;
            case WARNING -> WARNING;
            case INFORMATION -> INFORMATION;
            case OK -> OK;
        };
    }

    public static WellSign of(RunReport.AnalysedWell well) {
        if (well.outcome() == Outcome.ERROR
                && well.findings().stream()
                        .filter(finding -> finding.errorType().outcome() == Outcome.ERROR)
                        .allMatch(finding -> RuleBook.inherits(finding.rule()))) {
            return HELD;
        }
        if (well.outcome() != Outcome.OK) {
            return of(well.outcome());
        }
        if (well.role() == WellRole.IGNORED) {
            return IGNORED;
        }
        String status = Objects.requireNonNullElse(well.limsStatus(), "");
        if (Statuses.rulesOutResult(status)) {
            return NO_RESULT;
        }
        if (!well.resolvedFindings().isEmpty()) {
            return RESOLVED;
        }
        if (!Statuses.isResult(status)) {
            return OK;
        }
        return Statuses.isDetected(status) ? POSITIVE : NEGATIVE;
    }

    /** A control's role in short, or a patient's sample. */
    public static String tagOf(RunReport.AnalysedWell well) {
        WellRole role = Objects.requireNonNullElse(well.role(), WellRole.PATIENT);
        return switch (role) {
            case POSITIVE_CONTROL -> "PC";
            case NEGATIVE_CONTROL -> "NC";
            case POSITIVE_EXTRACTION_CONTROL -> "PEC";
            case NEGATIVE_EXTRACTION_CONTROL -> "NEC";
            case STANDARD -> "STD";
            case PATIENT, IGNORED -> Objects.requireNonNullElse(well.sample(), "");
        };
    }

    public static boolean isControl(RunReport.AnalysedWell well) {
        return well.role() != null && well.role() != WellRole.PATIENT && well.role() != WellRole.IGNORED;
    }

    /** The whole of it, for a screen reader and a tooltip. */
    public static String describe(RunReport.AnalysedWell well) {
        return Stream.of(
                        well.position(),
                        well.sample(),
                        isControl(well) ? Words.title(well.role()) : null,
                        of(well).meaning,
                        String.join(" ", well.errorCodes()))
                .filter(part -> part != null && !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
