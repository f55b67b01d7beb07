package org.labledger.command.kit;

import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.labledger.command.ledger.LedgerCommand;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.kit.Kit;

record SaveKit(SiteName site, Kit kit) implements LedgerCommand {

    @TargetAggregateIdentifier
    String stream() {
        return Kits.streamOf(site);
    }
}
