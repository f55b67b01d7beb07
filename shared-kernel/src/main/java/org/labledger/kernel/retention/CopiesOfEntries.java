package org.labledger.kernel.retention;

import org.labledger.kernel.access.SiteName;

/** Whatever holds copies of entries outside the ledger and its views. */
@FunctionalInterface
public interface CopiesOfEntries {

    /** Called within the transaction of an erasure at the site, before its event is appended. */
    void discard(SiteName site);
}
