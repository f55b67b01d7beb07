package org.labledger.kernel.ledger;

import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.audit.Change;

/** A change. It belongs to one site and says how it reads in the audit trail. */
public interface LedgerEvent {

    SiteName site();

    Change change(Origin origin);
}
