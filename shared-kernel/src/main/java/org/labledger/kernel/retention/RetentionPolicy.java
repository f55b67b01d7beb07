package org.labledger.kernel.retention;

import java.time.Instant;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.audit.Change;
import org.labledger.kernel.audit.Detail;
import org.labledger.kernel.audit.Domain;
import org.labledger.kernel.audit.LogType;

/**
 * A site's rules for removing submitted entries. LabLedger's own entries are never removed.
 *
 * @param purging whether entries past their time are purged; off until an admin turns it on
 * @param periods the site's own, in place of the defaults; the first that fits an entry applies
 */
public record RetentionPolicy(boolean purging, List<Rule> periods, List<Hold> holds) {

    public static final RetentionPolicy DEFAULT = new RetentionPolicy(false, List.of(), List.of());
    public static final String FOREVER = "forever";

    /**
     * How long some entries are kept. A null log type or domain stands for all.
     *
     * @param keep an ISO 8601 period such as P7Y, or {@code forever}
     */
    public record Rule(@Nullable LogType logType, @Nullable Domain domain, String keep) {}

    /** A legal hold: nothing that it covers is purged or erased. Without a patient it covers the whole site. */
    public record Hold(UUID id, String name, @Nullable String patientId) {

        public boolean covers(@Nullable String patient) {
            return patientId == null || patientId.equals(patient);
        }
    }

    public String keep(LogType logType, Domain domain) {
        return periods.stream()
                .filter(rule -> (rule.logType() == null || rule.logType() == logType)
                        && (rule.domain() == null || rule.domain() == domain))
                .map(Rule::keep)
                .findFirst()
                .orElseGet(() -> byDefault(logType, domain));
    }

    /** Counted from when the entry was recorded, on which its submitter has no say. */
    public boolean isDue(Change entry, Instant recordedAt, Instant now) {
        String keep = keep(entry.logType(), entry.domain());
        return !keep.equals(FOREVER)
                && !recordedAt
                        .atOffset(ZoneOffset.UTC)
                        .plus(Period.parse(keep))
                        .toInstant()
                        .isAfter(now);
    }

    public boolean isHeld(Change entry) {
        return holds.stream().anyMatch(hold -> hold.covers(entry.details().get(Detail.PATIENT_ID)));
    }

    private static String byDefault(LogType logType, Domain domain) {
        return domain == Domain.MASTER
                ? FOREVER
                : switch (logType) {
                    case SECURITY -> FOREVER;
                    case DATA -> "P7Y";
                    case ERROR -> "P5Y";
                    case SERVICE -> "P2Y";
                };
    }
}
