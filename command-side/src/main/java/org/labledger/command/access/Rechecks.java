package org.labledger.command.access;

import java.util.List;
import java.util.Optional;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Profile;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.access.SiteName;
import org.springframework.stereotype.Component;

/** Finds out what has become of a caller who signed in a while ago. It records nothing and counts nothing. */
@Component
public class Rechecks {

    private final Accounts accounts;
    private final Tokens tokens;
    private final Sites sites;

    Rechecks(Accounts accounts, Tokens tokens, Sites sites) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.sites = sites;
    }

    /** A lockout does not count, because anybody can cause one. */
    public Optional<Caller> ofPassword(Caller caller) {
        return accounts.find(caller.username())
                .filter(account ->
                        account.passwordMark().equals(caller.channel().passwordMark()))
                .flatMap(account -> with(caller, account.profile()));
    }

    public Optional<Caller> ofToken(Caller caller, String token) {
        return tokens.find(token)
                .flatMap(presented -> with(caller, presented.account().profile()));
    }

    /** The claims of an identity provider's token do not change, but an admin's sites do. */
    public Optional<Caller> ofClaims(Caller caller) {
        List<SiteName> claimed = caller.sites().stream().map(Site::name).toList();
        return with(caller, new Profile(caller.email(), caller.roles(), claimed, true));
    }

    private Optional<Caller> with(Caller caller, Profile profile) {
        if (!profile.enabled()) {
            return Optional.empty();
        }
        List<Site> granted = sites.all().stream()
                .filter(site -> !profile.rolesAt(site.name()).isEmpty())
                .toList();
        return Optional.of(new Caller(caller.username(), profile.email(), profile.roles(), granted, caller.channel()));
    }
}
