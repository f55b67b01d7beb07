package org.labledger.command.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Profile;

/**
 * A user as the sign-in sees them.
 *
 * @param failures wrong passwords since the last right one
 */
record Account(
        String username,
        String passwordHash,
        Profile profile,
        int failures,
        @Nullable Instant lockedUntil) {

    @Override
    public String toString() {
        return username;
    }
}
