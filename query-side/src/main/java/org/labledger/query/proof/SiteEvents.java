package org.labledger.query.proof;

import java.util.List;
import java.util.function.Consumer;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.proof.SealedEvent;
import org.labledger.kernel.proof.SealedEvents;

/** A site's first events, a page at a time. */
final class SiteEvents {

    private SiteEvents() {}

    static void forEachPage(SealedEvents events, SiteName site, long upTo, Consumer<List<SealedEvent>> action) {
        long after = 0;
        while (after < upTo) {
            List<SealedEvent> page = events.pageAfter(site, after).stream()
                    .filter(event -> event.header().siteSequence() <= upTo)
                    .toList();
            if (page.isEmpty()) {
                return;
            }
            action.accept(page);
            after = page.get(page.size() - 1).header().siteSequence();
        }
    }
}
