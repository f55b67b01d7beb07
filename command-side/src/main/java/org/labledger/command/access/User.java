package org.labledger.command.access;

import java.util.List;
import java.util.Objects;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;
import org.labledger.command.access.AccessCommand.ChangeUser;
import org.labledger.command.access.AccessCommand.CreateUser;
import org.labledger.kernel.access.AccessEvent.PasswordChanged;
import org.labledger.kernel.access.AccessEvent.SiteAccessChanged;
import org.labledger.kernel.access.AccessEvent.UserChanged;
import org.labledger.kernel.access.AccessEvent.UserCreated;
import org.labledger.kernel.access.Profile;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.ledger.Origin;

/**
 * A user is created, has their roles, sites and password changed, and may be disabled. They are never deleted, so that
 * a name in the trail always means the same account.
 */
@Aggregate
class User {

    private static final Profile NO_ACCESS = new Profile(null, List.of(), List.of(), false);

    @AggregateIdentifier
    @Nullable
    String stream;

    private String username = "";
    private Profile profile = NO_ACCESS;

    User() {}

    @CommandHandler
    User(CreateUser command, Accounts accounts, Sites sites) {
        accounts.find(command.username()).ifPresent(taken -> {
            throw Refusal.conflict("user_exists", "There is already a user " + Refusal.quote(taken.username()) + ".");
        });
        accounts.save(command.username(), command.passwordHash(), command.profile());
        AggregateLifecycle.apply(new UserCreated(command.username(), command.profile()));
        tellEachSite(command.username(), NO_ACCESS, command.profile(), sites);
    }

    static String streamOf(String username) {
        return "user/" + Names.key(username);
    }

    @CommandHandler
    void handle(
            ChangeUser command,
            @MetaDataValue(Origin.KEY) Origin origin,
            Accounts accounts,
            Sites sites,
            Tokens tokens,
            Sessions sessions,
            Lockouts lockouts) {
        origin.requireReason("change a user");
        Profile before = profile;
        Profile after = command.change().apply(before);
        if (before.administers() && !after.administers() && !accounts.hasAdminOtherThan(username)) {
            throw Refusal.conflict(
                    "last_admin", Refusal.quote(username) + " is the last admin. Make another user an admin first.");
        }
        String newHash = command.passwordHash();
        Account account = accounts.find(username).orElseThrow();
        if (command.passwordMark() != null && !command.passwordMark().equals(account.passwordMark())) {
            // An admin set a new password meanwhile, and the old one must not undo that.
            throw Authenticator.notRecognised();
        }
        accounts.save(username, Objects.requireNonNullElse(newHash, account.passwordHash()), after);
        if (!after.equals(before)) {
            AggregateLifecycle.apply(new UserChanged(username, before, after));
            tellEachSite(username, before, after, sites);
        }
        if (newHash != null) {
            lockouts.clear(username);
            AggregateLifecycle.apply(new PasswordChanged(username));
        }
        if (newHash != null || !after.enabled()) {
            // Whoever knew the old password could have made tokens with it.
            tokens.revokeAllOf(username);
            sessions.endAllOf(username);
        }
    }

    private static void tellEachSite(String username, Profile before, Profile after, Sites sites) {
        for (SiteName site : sites.labs()) {
            if (!before.rolesAt(site).equals(after.rolesAt(site))) {
                AggregateLifecycle.apply(
                        new SiteAccessChanged(site, username, before.rolesAt(site), after.rolesAt(site)));
            }
        }
    }

    @EventSourcingHandler
    void on(UserCreated event) {
        stream = streamOf(event.username());
        username = event.username();
        profile = event.profile();
    }

    @EventSourcingHandler
    void on(UserChanged event) {
        profile = event.after();
    }
}
