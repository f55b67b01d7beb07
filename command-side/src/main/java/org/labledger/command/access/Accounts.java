package org.labledger.command.access;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Profile;
import org.labledger.kernel.access.Role;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.input.Refusal;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The users as they are now, with their password hashes, which no event holds. */
@Component
class Accounts {

    private final JdbcClient db;

    Accounts(@Qualifier("ledger") JdbcClient db) {
        this.db = db;
    }

    Optional<Account> find(String username) {
        if (!Usernames.isWellFormed(username)) {
            return Optional.empty();
        }
        return db.sql("select * from ledger.account where username_key = ?")
                .param(Names.key(username))
                .query(Accounts::account)
                .optional();
    }

    Account existing(String username) {
        return find(username)
                .orElseThrow(
                        () -> Refusal.notFound("user_not_found", "There is no user " + Refusal.quote(username) + "."));
    }

    /**
     * Refuses a user who was disabled, or given a new password, since theirs was checked. For a command, whose lock keeps
     * that from happening before it commits.
     */
    void requireSamePassword(String username, @Nullable String passwordMark) {
        if (find(username)
                .filter(account ->
                        account.profile().enabled() && account.passwordMark().equals(passwordMark))
                .isEmpty()) {
            throw Authenticator.notRecognised();
        }
    }

    List<Account> all() {
        return db.sql("select * from ledger.account order by username_key")
                .query(Accounts::account)
                .list();
    }

    boolean hasAdminOtherThan(String username) {
        return db.sql(
                        "select exists (select from ledger.account where enabled and ? = any (roles) and username_key <> ?)")
                .params(Role.ADMIN.name(), Names.key(username))
                .query(Boolean.class)
                .single();
    }

    void save(String username, String passwordHash, Profile profile) {
        db.sql("""
                insert into ledger.account (username_key, username, password_hash, email, roles, sites, enabled)
                values (?, ?, ?, ?, ?, ?, ?)
                on conflict (username_key) do update
                set password_hash = excluded.password_hash, email = excluded.email, roles = excluded.roles,
                    sites = excluded.sites, enabled = excluded.enabled""")
                .param(Names.key(username))
                .param(username)
                .param(passwordHash)
                .param(profile.email())
                .param(profile.roles().stream().map(Role::name).toArray(String[]::new))
                .param(profile.sites().stream().map(SiteName::value).toArray(String[]::new))
                .param(profile.enabled())
                .update();
    }

    static Account account(ResultSet row, int rowNumber) throws SQLException {
        Profile profile = new Profile(
                row.getString("email"),
                texts(row, "roles").map(Role::valueOf).toList(),
                texts(row, "sites").map(SiteName::new).toList(),
                row.getBoolean("enabled"));
        OffsetDateTime lockedUntil = row.getObject("locked_until", OffsetDateTime.class);
        return new Account(
                row.getString("username"),
                row.getString("password_hash"),
                profile,
                row.getInt("failures"),
                lockedUntil == null ? null : lockedUntil.toInstant());
    }

    private static Stream<String> texts(ResultSet row, String column) throws SQLException {
        return Arrays.stream((String[]) row.getArray(column).getArray());
    }
}
