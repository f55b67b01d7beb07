package org.labledger.command.kit;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;
import org.labledger.command.catalog.Catalogs;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.kit.Kit;
import org.labledger.kernel.kit.KitEvent.KitSaved;
import org.labledger.kernel.kit.KitVersion;
import org.labledger.kernel.ledger.Origin;

/** A site's kit. It is replaced whole, and every version stays in the ledger for the verdicts that name it. */
@Aggregate
class SiteKit {

    @AggregateIdentifier
    @Nullable
    String stream;

    private @Nullable Kit kit;
    private int version;

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    KitVersion handle(SaveKit command, @MetaDataValue(Origin.KEY) Origin origin, Catalogs catalogs) {
        Kits.requireCodes(command.kit(), catalogs.of(command.site()));
        if (command.replaces() != null && command.replaces() != version) {
            throw Refusal.conflict(
                    "kit_changed",
                    "The kit is at version " + version + ", not " + command.replaces()
                            + ": somebody has saved it meanwhile. Make your change to the latest version.");
        }
        if (kit != null) {
            origin.requireReason("change the kit");
        }
        int next = version + 1;
        AggregateLifecycle.apply(new KitSaved(command.site(), next, kit, command.kit()));
        return new KitVersion(command.site(), next, command.kit());
    }

    @EventSourcingHandler
    void on(KitSaved event) {
        stream = Kits.streamOf(event.site());
        kit = event.kit();
        version = event.version();
    }
}
