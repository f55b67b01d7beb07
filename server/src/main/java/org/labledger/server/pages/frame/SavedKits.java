package org.labledger.server.pages.frame;

import org.labledger.kernel.kit.KitVersion;
import org.labledger.query.catalog.CatalogQueries;
import org.labledger.query.catalog.CatalogReadEndpoints;
import org.labledger.query.views.Queries;
import org.springframework.stereotype.Component;

/** The versions of the kit at a page's site, where having none is no failure. */
@Component
public class SavedKits {
    private final CatalogReadEndpoints settings;
    private final Queries queries;

    SavedKits(CatalogReadEndpoints settings, Queries queries) {
        this.settings = settings;
        this.queries = queries;
    }

    /** 0 where the site has no kit. */
    public int latestVersion(Frame frame) {
        return queries.ask(
                new CatalogQueries.FindKitVersion(frame.caller(), frame.lab().name()), Integer.class);
    }

    public KitVersion version(Frame frame, long version) {
        return settings.getKit(frame.caller(), frame.lab().name().value(), version, null);
    }
}
