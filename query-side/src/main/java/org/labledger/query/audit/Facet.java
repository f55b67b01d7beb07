package org.labledger.query.audit;

import java.util.UUID;
import org.labledger.kernel.audit.AuditEntry;
import org.labledger.kernel.ledger.Sha256;
import org.labledger.query.views.ColumnText;

/**
 * The values of an entry that people filter by and that repeat from entry to entry. Entries are counted by facet and
 * day, so that totals and filter options need not read the trail.
 */
record Facet(
        String site,
        String username,
        String area,
        String changeType,
        String action,
        String logType,
        String domain,
        String source) {

    static Facet of(AuditEntry entry) {
        return new Facet(
                entry.siteName().value(),
                ColumnText.of(entry.username()),
                ColumnText.of(entry.area()),
                ColumnText.of(entry.changeType()),
                ColumnText.of(entry.action()),
                entry.logType().word(),
                entry.domain().word(),
                ColumnText.of(entry.source()));
    }

    /** Stands in for the values, which together can be too long to index. */
    UUID id() {
        String values = String.join("\0", site, username, area, changeType, action, logType, domain, source);
        return Sha256.shortened(Sha256.ofLines(values));
    }
}
