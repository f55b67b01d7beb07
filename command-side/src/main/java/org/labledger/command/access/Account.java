package org.labledger.command.access;

import java.time.Instant;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Profile;
import org.labledger.kernel.ledger.Sha256;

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

    String passwordMark() {
        return HexFormat.of().formatHex(Sha256.ofLines(passwordHash));
    }

    @Override
    public String toString() {
        return username;
    }
}
