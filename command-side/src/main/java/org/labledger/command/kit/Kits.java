package org.labledger.command.kit;

import org.labledger.command.ledger.Ledger;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.kit.KitEvent.KitSaved;
import org.labledger.kernel.kit.KitVersion;
import org.springframework.stereotype.Component;

/** The sites' kits, as commands need them: straight from the ledger. */
@Component
public class Kits {

    private final Ledger ledger;

    Kits(Ledger ledger) {
        this.ledger = ledger;
    }

    static String streamOf(SiteName site) {
        return "kit/" + site;
    }

    public KitVersion inForce(SiteName site) {
        KitSaved last = (KitSaved) ledger.lastOf(streamOf(site))
                .orElseThrow(() -> Refusal.conflict(
                        "kit_missing",
                        "The site " + Refusal.quote(site) + " has no kit yet. Send this file to POST /api/kit-drafts,"
                                + " save the answer with PUT /api/kit, and upload it again."))
                .event();
        return new KitVersion(site, last.version(), last.kit());
    }
}
