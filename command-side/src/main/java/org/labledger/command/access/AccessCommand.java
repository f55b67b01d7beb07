package org.labledger.command.access;

import java.time.Duration;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.labledger.command.ledger.LedgerCommand;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Profile;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.access.TokenLabel;

/** The changes to sites, users and tokens. They share one lock, because their rules span all users. */
sealed interface AccessCommand extends LedgerCommand {

    @Override
    default SiteName site() {
        return SiteName.SYSTEM;
    }

    record CreateSite(Site created) implements AccessCommand {}

    record CreateUser(String username, String passwordHash, Profile profile) implements AccessCommand {}

    /**
     * Changes the profile as it is when the command runs, so that two changes at once lose nothing.
     *
     * @param passwordMark for a user's own change, that of the password that they gave
     */
    record ChangeUser(
            String username,
            UnaryOperator<Profile> change,
            @Nullable String passwordHash,
            @Nullable String passwordMark)
            implements AccessCommand {
        ChangeUser(String username, UnaryOperator<Profile> change, @Nullable String passwordHash) {
            this(username, change, passwordHash, null);
        }

        @TargetAggregateIdentifier
        String stream() {
            return User.streamOf(username);
        }
    }

    record UnlockUser(String username) implements AccessCommand {}

    record IssueToken(
            TokenLabel label, String secret, @Nullable String passwordMark) implements AccessCommand {}

    record RevokeToken(Caller by, UUID id) implements AccessCommand {}

    record StartSession(Caller caller, String secret, Duration idle) implements AccessCommand {}

    record EndSession(String id) implements AccessCommand {}

    record EndLapsedSessions() implements AccessCommand {}
}
