package org.labledger.kernel.proof;

import java.util.List;
import java.util.Optional;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.ledger.EventHeader;

/** A site's events as they are stored. The query side reaches them through this boundary, for a site that the caller has. */
public interface SealedEvents {

    /** The site's highest sequence number. */
    long size(SiteName site);

    /** The next events in order of site sequence: a few megabytes of them, and at least one if there is one. */
    List<SealedEvent> pageAfter(SiteName site, long siteSequence);

    /** The stored leaf hashes from a zero-based index on. Fewer than asked for where events are missing. */
    List<byte[]> leafHashes(SiteName site, long index, int count);

    /** The header of the event at a position of the whole ledger. */
    Optional<EventHeader> at(long position);
}
