package org.labledger.server;

import org.labledger.command.access.Passwords;
import org.labledger.command.access.Recovery;
import org.labledger.command.access.Sites;
import org.labledger.command.catalog.Catalogs;
import org.labledger.command.ledger.Ledger;
import org.labledger.query.views.ViewProgress;
import org.labledger.server.settings.Settings;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** What must be true before the server is ready: a first user, complete catalogs, and views that have caught up. */
@Component("ledgerHealthIndicator")
class StartUp implements HealthIndicator {

    private final Settings settings;
    private final Recovery recovery;
    private final Sites sites;
    private final Catalogs catalogs;
    private final Ledger ledger;
    private final ViewProgress views;

    private volatile boolean prepared;

    StartUp(Settings settings, Recovery recovery, Sites sites, Catalogs catalogs, Ledger ledger, ViewProgress views) {
        this.settings = settings;
        this.recovery = recovery;
        this.sites = sites;
        this.catalogs = catalogs;
        this.ledger = ledger;
        this.views = views;
        views.startedAt(ledger.lastPosition());
    }

    void prepare() {
        String password = settings.adminPassword().orElseGet(() -> Passwords.generate(12));
        if (recovery.createFirstAdmin(password) && settings.adminPassword().isEmpty()) {
            System.out.println("Sign in as " + Recovery.FIRST_ADMIN + " with the password " + password
                    + " (shown only this once).");
        }
        sites.labs().forEach(catalogs::addNewSeedCodes);
    }

    void ready() {
        views.startedAt(ledger.lastPosition());
        prepared = true;
    }

    @Override
    public Health health() {
        try {
            // Asked for its own sake: a node that cannot reach the ledger is not ready.
            ledger.lastPosition();
            return prepared && views.hasCaughtUp() && !views.isFailing()
                    ? Health.up().build()
                    : Health.outOfService().build();
        } catch (DataAccessException e) {
            return Health.down().build();
        }
    }
}
