package org.labledger.kernel.ledger;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.SiteName;

/**
 * The part of a stored event that is never redacted.
 *
 * @param position 1, 2, 3, … over the whole ledger, in commit order
 * @param siteSequence 1, 2, 3, … within the site; one more than the event's index in the site's Merkle tree
 * @param stream the aggregate that the event belongs to, or null where it has none
 * @param streamSequence 0, 1, 2, … within the stream
 * @param recordedAt whole microseconds; never earlier than the event before
 */
public record EventHeader(
        long position,
        UUID id,
        SiteName site,
        long siteSequence,
        @Nullable String stream,
        long streamSequence,
        String type,
        int revision,
        Instant recordedAt) {}
