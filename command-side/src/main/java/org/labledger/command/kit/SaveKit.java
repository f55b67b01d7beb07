package org.labledger.command.kit;

import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.labledger.command.ledger.LedgerCommand;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.kit.Kit;

/** {@code replaces} is the version that the sender started from, 0 for none, if they say so. */
record SaveKit(SiteName site, Kit kit, @Nullable Integer replaces) implements LedgerCommand {

    @TargetAggregateIdentifier
    String stream() {
        return Kits.streamOf(site);
    }
}
