package org.labledger.command.catalog;

import org.labledger.command.catalog.CatalogCommand.SeedCatalog;
import org.labledger.command.ledger.Commands;
import org.labledger.command.ledger.Ledger;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.catalog.CatalogEvent;
import org.labledger.kernel.catalog.CatalogState;
import org.labledger.kernel.ledger.Origin;
import org.springframework.stereotype.Component;

/** The sites' catalogs, as commands need them: straight from the ledger. */
@Component
public class Catalogs {

    private final Ledger ledger;
    private final Commands commands;

    Catalogs(Ledger ledger, Commands commands) {
        this.ledger = ledger;
        this.commands = commands;
    }

    static String streamOf(SiteName site) {
        return "catalog/" + site;
    }

    public CatalogState of(SiteName site) {
        CatalogState state = new CatalogState();
        ledger.stream(streamOf(site)).forEach(stored -> state.apply((CatalogEvent) stored.event()));
        return state;
    }

    /** Gives a site the seed codes that this version has and the one that created the site had not. */
    public void addNewSeedCodes(SiteName site) {
        commands.send(Origin.server("New seed codes in this version"), new SeedCatalog(site));
    }
}
