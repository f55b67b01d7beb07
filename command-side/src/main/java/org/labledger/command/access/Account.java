package org.labledger.command.access;

import org.labledger.kernel.access.Profile;

/** A user as the sign-in sees them. */
record Account(String username, String passwordHash, Profile profile) {

    @Override
    public String toString() {
        return username;
    }
}
