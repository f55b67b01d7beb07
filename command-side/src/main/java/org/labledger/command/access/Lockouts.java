package org.labledger.command.access;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.labledger.command.access.AccessCommand.UnlockUser;
import org.labledger.kernel.access.Channel;
import org.labledger.kernel.access.SecurityEvent.UserLocked;
import org.labledger.kernel.access.SecurityEvent.UserUnlocked;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.ledger.Journal;
import org.labledger.kernel.ledger.Origin;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Five wrong passwords in a row lock an account's password for a while, on every node. Its tokens go on working, so
 * that a stranger cannot stop an instrument's uploads by guessing badly.
 */
@Component
class Lockouts {

    private static final int FAILURES = 5;
    private static final Duration LOCKED_FOR = Duration.ofMinutes(15);

    private final JdbcClient db;
    private final TransactionTemplate transaction;
    private final Journal journal;
    private final Clock clock;

    Lockouts(
            @Qualifier("ledger") JdbcClient db,
            @Qualifier("ledger") TransactionTemplate transaction,
            Journal journal,
            Clock clock) {
        this.db = db;
        this.transaction = transaction;
        this.journal = journal;
        this.clock = clock;
    }

    boolean isLocked(Account account) {
        return account.lockedUntil() != null && account.lockedUntil().isAfter(clock.instant());
    }

    void countFailure(Account account, Channel channel) {
        String key = Names.key(account.username());
        Instant until = clock.instant().plus(LOCKED_FOR).truncatedTo(ChronoUnit.SECONDS);
        transaction.executeWithoutResult(status -> {
            int failures = db.sql(
                            "update ledger.account set failures = failures + 1 where username_key = ? returning failures")
                    .param(key)
                    .query(Integer.class)
                    .single();
            if (failures >= FAILURES) {
                db.sql("update ledger.account set failures = 0, locked_until = ? where username_key = ?")
                        .params(until.atOffset(ZoneOffset.UTC), key)
                        .update();
                journal.record(
                        Origin.of(account.username(), null, channel, null),
                        List.of(new UserLocked(account.username(), failures, until)));
            }
        });
    }

    void countSuccess(Account account) {
        if (account.failures() > 0) {
            db.sql("update ledger.account set failures = 0 where username_key = ?")
                    .param(Names.key(account.username()))
                    .update();
        }
    }

    @CommandHandler
    void handle(UnlockUser command, @MetaDataValue(Origin.KEY) Origin origin) {
        origin.requireReason("unlock a user");
        clear(command.username());
        journal.record(origin, List.of(new UserUnlocked(command.username())));
    }

    void clear(String username) {
        db.sql("update ledger.account set failures = 0, locked_until = null where username_key = ?")
                .param(Names.key(username))
                .update();
    }
}
