package org.labledger.command.access;

import java.util.List;
import java.util.Optional;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Channel;
import org.labledger.kernel.access.Profile;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.input.Refusal;
import org.springframework.stereotype.Component;

/** Turns credentials into a caller. It reads the account afresh every time, so no change of access is ever late. */
@Component
public class Authenticator {

    private final Accounts accounts;
    private final Tokens tokens;
    private final Passwords passwords;
    private final Sites sites;

    Authenticator(Accounts accounts, Tokens tokens, Passwords passwords, Sites sites) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.passwords = passwords;
        this.sites = sites;
    }

    /** The one answer to every wrong credential, so that it does not tell which users exist. */
    public static Refusal notRecognised() {
        return new Refusal(
                Refusal.Kind.UNAUTHENTICATED, "bad_credentials", "The password or token is wrong, expired or revoked.");
    }

    /**
     * Checks a password.
     *
     * @param beforeHashing runs before the slow check, and may refuse it
     */
    public Optional<Caller> byPassword(String username, String password, Channel channel, Runnable beforeHashing) {
        Optional<Account> account = accounts.find(username);
        String hash = account.map(Account::passwordHash).orElse(null);
        if (hash == null || !passwords.isKnownMatch(password, hash)) {
            beforeHashing.run();
            if (!passwords.matches(password, hash)) {
                return Optional.empty();
            }
        }
        return account.flatMap(known -> caller(known, channel));
    }

    public Optional<Caller> byToken(String token, Channel channel) {
        return tokens.find(token).flatMap(presented -> caller(presented.account(), channel.withToken(presented.id())));
    }

    private Optional<Caller> caller(Account account, Channel channel) {
        Profile profile = account.profile();
        if (!profile.enabled()) {
            return Optional.empty();
        }
        List<Site> granted = sites.all().stream()
                .filter(site -> !profile.rolesAt(site.name()).isEmpty())
                .toList();
        return Optional.of(new Caller(account.username(), profile.roles(), granted, channel));
    }
}
