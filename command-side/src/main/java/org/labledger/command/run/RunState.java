package org.labledger.command.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Signature;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.run.Act;
import org.labledger.kernel.run.Amendment;
import org.labledger.kernel.run.Decision;
import org.labledger.kernel.run.PcrRun;
import org.labledger.kernel.run.Release;
import org.labledger.kernel.run.RunEvent;
import org.labledger.kernel.run.RunReport;
import org.labledger.kernel.run.SignOff;
import org.labledger.kernel.verdict.RunStatus;
import org.labledger.kernel.verdict.SampleResult;
import org.labledger.kernel.verdict.Verdict;

/** A run, folded from its events. */
final class RunState {

    private static final int MAX_DECISIONS = 2000;

    private final List<Decision> decisions = new ArrayList<>();
    private RunEvent.@Nullable RunImported imported;
    private RunEvent.@Nullable RunAnalysed latest;
    private SignOff signOff = SignOff.NONE;
    private List<SampleResult> lastSigned = List.of();

    void apply(RunEvent event) {
        if (event instanceof RunEvent.RunImported first) {
            imported = first;
        } else if (event instanceof RunEvent.RunAnalysed analysed) {
            latest = analysed;
        } else if (event instanceof RunEvent.DecisionMade made) {
            decisions.add(made.decision());
        } else if (event instanceof RunEvent.DecisionChanged changed) {
            decisions.set(changed.after().number() - 1, changed.after());
        } else if (event instanceof RunEvent.RunReleased released) {
            signOff = signOff.with(released.release());
            lastSigned = latest().verdict().results();
        } else if (event instanceof RunEvent.AmendmentOpened opened) {
            signOff = signOff.with(opened.amendment());
        } else {
            throw new IllegalStateException("A run cannot fold " + event.getClass());
        }
    }

    RunEvent.RunImported imported() {
        return Objects.requireNonNull(imported);
    }

    RunEvent.RunAnalysed latest() {
        return Objects.requireNonNull(latest);
    }

    List<Decision> decisions() {
        return List.copyOf(decisions);
    }

    SignOff signOff() {
        return signOff;
    }

    RunReport report(PcrRun withCurves) {
        return RunReport.of(imported(), withCurves, latest(), signOff);
    }

    Decision decision(int number) {
        if (number < 1 || number > decisions.size()) {
            throw Refusal.invalid(
                    "unknown_decision", "decision is " + number + ", and the run has " + decisions.size() + ".");
        }
        return decisions.get(number - 1);
    }

    int nextDecision() {
        if (decisions.size() >= MAX_DECISIONS) {
            throw Refusal.conflict("too_many_decisions", "A run holds at most " + MAX_DECISIONS + " decisions.");
        }
        return decisions.size() + 1;
    }

    void requireOpen() {
        if (signOff.inForce().isPresent()) {
            throw Refusal.conflict(
                    "run_released",
                    "The run is released. To change it, open an amendment with POST /api/runs/"
                            + imported().runId() + "/amendments.");
        }
    }

    /** The next release, if the run is ready and its verdict is the one that the signer saw. */
    Release release(@Nullable Integer seen, Signature signature, @Nullable String reason) {
        requireOpen();
        int number = latest().number();
        Verdict verdict = latest().verdict();
        if (seen != null && seen != number) {
            throw Refusal.conflict(
                            "analysis_changed",
                            "analysis is " + seen + ", but the run's latest is " + number
                                    + ". Review that one before you sign.")
                    .with("analysis", number);
        }
        if (verdict.status() != RunStatus.READY) {
            throw Refusal.conflict(
                            "run_not_ready",
                            "The run is " + verdict.status().word() + ": an error or an approval is still open.")
                    .with("error_codes", List.copyOf(verdict.allErrorCodes()));
        }
        List<String> amended =
                signOff.releases().isEmpty() ? List.of() : VerdictChange.samples(lastSigned, verdict.results());
        return new Release(signOff.releases().size() + 1, number, signature, reason, amended);
    }

    Amendment amendment(Act opened) {
        return new Amendment(
                signOff.inForce()
                        .orElseThrow(() -> Refusal.conflict(
                                "run_not_released", "The run is not released, so it can be changed as it is."))
                        .number(),
                opened);
    }
}
