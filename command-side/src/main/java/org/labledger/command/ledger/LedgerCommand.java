package org.labledger.command.ledger;

import org.labledger.kernel.access.SiteName;

/** A request for a change. Commands of one site run one at a time, on every node. */
public interface LedgerCommand {

    SiteName site();
}
