package org.labledger.command.access;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;
import org.labledger.command.access.AccessCommand.CreateSite;
import org.labledger.kernel.access.AccessEvent.SiteCreated;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.input.Refusal;

/** A site is created once and never removed or renamed, because its name is part of every one of its events. */
@Aggregate
class RegisteredSite {

    @AggregateIdentifier
    @Nullable
    String stream;

    RegisteredSite() {}

    @CommandHandler
    RegisteredSite(CreateSite command, Sites sites) {
        Site site = command.created();
        sites.find(site.name().value()).ifPresent(taken -> {
            throw Refusal.conflict("site_exists", "There is already a site " + Refusal.quote(taken) + ".");
        });
        sites.add(site);
        AggregateLifecycle.apply(new SiteCreated(site.name(), site.timeZone()));
    }

    @EventSourcingHandler
    void on(SiteCreated event) {
        stream = "site/" + event.site();
    }
}
