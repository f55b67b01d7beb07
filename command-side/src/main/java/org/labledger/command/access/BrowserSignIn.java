package org.labledger.command.access;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.labledger.command.ledger.Commands;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Channel;
import org.labledger.kernel.ledger.Origin;
import org.springframework.stereotype.Component;

/** Exchanges a password for a session's secret, and the secret for a caller. */
@Component
public class BrowserSignIn {
    private final PasswordCheck passwords;
    private final Authenticator authenticator;
    private final Sessions sessions;
    private final Commands commands;

    BrowserSignIn(PasswordCheck passwords, Authenticator authenticator, Sessions sessions, Commands commands) {
        this.passwords = passwords;
        this.authenticator = authenticator;
        this.sessions = sessions;
        this.commands = commands;
    }

    /**
     * The secret of a new session, if the password is right.
     *
     * @param disguise whether a hopeless attempt should take as long as a real check
     */
    public Optional<String> start(String username, String password, Channel channel, boolean disguise, Duration idle) {
        return passwords.check(username, password, channel, disguise).map(account -> {
            endLapsed();
            String secret = Passwords.generate(32);
            Caller caller = callerOf(account, UUID.randomUUID(), channel.withPasswordMark(account.passwordMark()));
            commands.send(caller.origin(null), new AccessCommand.StartSession(caller, secret, idle));
            return secret;
        });
    }

    /**
     * Whose session this is.
     *
     * @param idle how long it may rest from now on; null for a request that does not show that somebody is there
     */
    public Optional<Caller> resume(String secret, Channel channel, @Nullable Duration idle) {
        Optional<Sessions.Open> found = sessions.find(secret);
        if (found.isEmpty()) {
            endLapsed();
        } else if (idle != null) {
            sessions.prolong(found.get().id(), idle);
        }
        return found.map(open -> callerOf(open.account(), open.id(), channel));
    }

    /** Ends the session that a caller came with, and returns the position of the entry that says so. */
    public long end(Caller caller) {
        return commands.send(
                caller.origin(null),
                new AccessCommand.EndSession(
                        Objects.requireNonNull(caller.channel().sessionId())));
    }

    private Caller callerOf(Account account, UUID session, Channel channel) {
        return authenticator.caller(
                account.username(), account.profile(), channel.with(Channel.Credential.SESSION, session, null));
    }

    private void endLapsed() {
        if (sessions.someHaveLapsed()) {
            commands.send(Origin.server("The session timed out"), new AccessCommand.EndLapsedSessions());
        }
    }
}
