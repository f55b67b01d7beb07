package org.labledger.command.access;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventhandling.gateway.EventGateway;
import org.labledger.command.access.AccessCommand.IssueToken;
import org.labledger.command.access.AccessCommand.RevokeToken;
import org.labledger.kernel.access.AccessEvent.TokenIssued;
import org.labledger.kernel.access.AccessEvent.TokenRevoked;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.TokenLabel;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.ledger.Sha256;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The tokens in force. Only a hash of each is kept, and a token has no state but being here. */
@Component
class Tokens {

    /** A token that was presented, and whose it is. */
    record Presented(UUID id, Account account) {}

    private static final String LABELS = """
            select id, username, name, expires_at from ledger.token join ledger.account using (username_key)
            """;

    private final JdbcClient db;
    private final EventGateway events;
    private final Clock clock;

    Tokens(@Qualifier("ledger") JdbcClient db, EventGateway events, Clock clock) {
        this.db = db;
        this.events = events;
        this.clock = clock;
    }

    @CommandHandler
    void handle(IssueToken command, Accounts accounts) {
        TokenLabel label = command.label();
        accounts.requireSamePassword(label.username(), command.passwordMark());
        db.sql("insert into ledger.token (id, secret_hash, username_key, name, expires_at) values (?, ?, ?, ?, ?)")
                .param(label.id())
                .param(Sha256.ofLines(command.secret()))
                .param(Names.key(label.username()))
                .param(label.name())
                .param(label.expiresAt().atOffset(ZoneOffset.UTC))
                .update();
        events.publish(new TokenIssued(label));
    }

    @CommandHandler
    void handle(RevokeToken command) {
        revoke(db.sql(LABELS + "where id = ?")
                .param(command.id())
                .query(Tokens::label)
                .optional()
                .filter(label -> command.by().may(Permission.ADMINISTER)
                        || label.username().equals(command.by().username()))
                .orElseThrow(() -> Refusal.notFound("token_not_found", "There is no token " + command.id() + ".")));
    }

    /** For a command that already holds the lock. */
    void revokeAllOf(String username) {
        of(username).forEach(this::revoke);
    }

    List<TokenLabel> of(String username) {
        return db.sql(LABELS + "where username_key = ? and expires_at > ? order by expires_at, id")
                .params(Names.key(username), now())
                .query(Tokens::label)
                .list();
    }

    Optional<Presented> find(String secret) {
        return db.sql(
                        "select * from ledger.token join ledger.account using (username_key) where secret_hash = ? and expires_at > ?")
                .params(Sha256.ofLines(secret), now())
                .query((row, n) -> new Presented(row.getObject("id", UUID.class), Accounts.account(row, n)))
                .optional();
    }

    private void revoke(TokenLabel label) {
        db.sql("delete from ledger.token where id = ?").param(label.id()).update();
        events.publish(new TokenRevoked(label));
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }

    private static TokenLabel label(ResultSet row, int rowNumber) throws SQLException {
        return new TokenLabel(
                row.getObject("id", UUID.class),
                row.getString("username"),
                row.getString("name"),
                row.getObject("expires_at", OffsetDateTime.class).toInstant());
    }
}
