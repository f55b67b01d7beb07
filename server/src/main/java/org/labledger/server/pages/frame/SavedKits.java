package org.labledger.server.pages.frame;

import java.util.Optional;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.kit.KitVersion;
import org.labledger.query.catalog.CatalogReadEndpoints;
import org.springframework.stereotype.Component;

/** The versions of the kit at a page's site, where having none is no failure. */
@Component
public class SavedKits {
    private final CatalogReadEndpoints settings;

    SavedKits(CatalogReadEndpoints settings) {
        this.settings = settings;
    }

    public Optional<KitVersion> latest(Frame frame) {
        try {
            return Optional.of(
                    settings.getKit(frame.caller(), frame.lab().name().value(), null, null));
        } catch (Refusal refusal) {
            if (refusal.code().equals("kit_not_found")) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    public KitVersion version(Frame frame, long version) {
        return settings.getKit(frame.caller(), frame.lab().name().value(), version, null);
    }
}
