package org.labledger.kernel.run;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.audit.Area;
import org.labledger.kernel.audit.AuditLine;
import org.labledger.kernel.ledger.EventType;
import org.labledger.kernel.ledger.OwnEvent;
import org.labledger.kernel.verdict.HistoryUsed;
import org.labledger.kernel.verdict.Verdict;
import org.labledger.kernel.verdict.VerdictSummary;
import org.labledger.kernel.verdict.Versions;

/** What happens to a run. */
public sealed interface RunEvent extends OwnEvent {

    UUID runId();

    /**
     * A file was taken in. The file itself is kept under its hash, and the curves stay in it.
     *
     * @param run what was read, with its name and run time filled in
     */
    @EventType("run.imported")
    record RunImported(SiteName site, UUID runId, Upload upload, PcrRun run) implements RunEvent {

        record Imported(
                @Nullable String name,
                @Nullable String instrument,
                @Nullable Instant runAt,
                int wells,
                @JsonUnwrapped Upload upload) {}

        public Instant runAt() {
            return Objects.requireNonNull(run.runAt());
        }

        public String name() {
            return Objects.requireNonNull(run.name());
        }

        @Override
        public AuditLine auditLine() {
            return AuditLine.of(Area.RUNS, "create", "RUN_IMPORTED", runId)
                    .at(location(name(), runId))
                    .after(new Imported(
                            name(), run.instrument(), runAt(), run.wells().size(), upload));
        }
    }

    /**
     * The rules were run. With the file, the named versions and the history, this is all that the verdict depends on.
     *
     * @param number 1 for the analysis at import
     * @param laterRuns runs that closely follow this one in a control series. They were judged before this analysis,
     *     and their verdicts stand until somebody analyses them again
     */
    @EventType("run.analysed")
    record RunAnalysed(
            SiteName site,
            UUID runId,
            String runName,
            int number,
            Versions versions,
            HistoryUsed historyUsed,
            List<UUID> laterRuns,
            @Nullable VerdictSummary before,
            Verdict verdict)
            implements RunEvent {

        public VerdictSummary summary() {
            return VerdictSummary.of(versions, verdict);
        }

        @Override
        public AuditLine auditLine() {
            return AuditLine.of(Area.RUNS, before == null ? "create" : "update", "RUN_ANALYSED", runId)
                    .at(location(runName, runId))
                    .before(before)
                    .after(summary());
        }
    }

    private static String location(String name, UUID runId) {
        return name + " (" + runId + ")";
    }
}
