package org.labledger.kernel.ledger;

import org.labledger.kernel.audit.AuditLine;
import org.labledger.kernel.audit.Change;

/** A change that LabLedger made itself, so that who made it, how and why are in the event's metadata. */
public interface OwnEvent extends LedgerEvent {

    AuditLine auditLine();

    @Override
    default Change change(Origin origin) {
        return auditLine().by(origin);
    }
}
