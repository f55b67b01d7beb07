package org.labledger.query.stream;

import java.time.Duration;

/**
 * What the operator has set for streams.
 *
 * @param maxStreams on this node; one account may have a quarter of them
 * @param stall how long a client may take over one batch before it is cut off
 */
public record StreamSettings(int maxStreams, Duration heartbeat, Duration stall) {

    int maxPerAccount() {
        return Math.max(1, maxStreams / 4);
    }
}
