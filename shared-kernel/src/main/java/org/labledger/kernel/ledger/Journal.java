package org.labledger.kernel.ledger;

import java.util.List;

/** Records what happened where no aggregate has a say: a sign-in, a download, a job that failed. */
public interface Journal {

    /**
     * Appends the events, within the caller's transaction on the ledger's database if there is one. Other writers wait
     * from here until that ends, so it should be the transaction's last step.
     *
     * @return the position of the last of them
     */
    long record(Origin origin, List<? extends LedgerEvent> events);

    /** The position of the last event that is committed. */
    long lastPosition();
}
