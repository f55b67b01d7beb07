package org.labledger.kernel.proof;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.ledger.EventHeader;
import org.labledger.kernel.ledger.LedgerEvent;

/** A site's events as they are stored. The query side reaches them through this boundary, for a site that the caller has. */
public interface SealedEvents {

    /** The site's highest sequence number. */
    long size(SiteName site);

    /** The site's first events in order of site sequence, a few megabytes of them at a time. */
    Iterable<List<SealedEvent>> pages(SiteName site, long upTo);

    /** Runs a reading of the site's events while none of them can be redacted. */
    void withoutRedactions(SiteName site, Runnable reading);

    /** The events of one aggregate at the site up to a position, oldest first, a few megabytes in memory at a time. */
    Iterable<LedgerEvent> stream(SiteName site, String stream, long upTo);

    /** The site of an aggregate's first event. */
    Optional<SiteName> siteOf(String stream);

    /** The last position that was recorded at or before an instant; 0 where there is none. */
    long positionAt(Instant instant);

    /** The stored leaf hashes from a zero-based index on. Fewer than asked for where events are missing. */
    List<byte[]> leafHashes(SiteName site, long index, int count);

    /** The header of the event at a position of the whole ledger. */
    Optional<EventHeader> at(long position);

    /** The event at a position of the whole ledger. */
    Optional<SealedEvent> eventAt(long position);

    /** The position of the site's event with a sequence number; 0 where there is none. */
    long positionOf(SiteName site, long siteSequence);

    /** Whether a position before the ledger's last has no event. */
    boolean hasHoles();
}
