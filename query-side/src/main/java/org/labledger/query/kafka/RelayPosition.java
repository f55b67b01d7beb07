package org.labledger.query.kafka;

import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** How far a topic has got. Its row is also the lock by which nodes take turns, and dies with its holder's connection. */
@Component
public class RelayPosition {

    private final JdbcClient db;
    private final TransactionTemplate transaction;

    RelayPosition(@Qualifier("ledger") JdbcClient db, @Qualifier("ledger") TransactionTemplate transaction) {
        this.db = db;
        this.transaction = transaction;
    }

    long of(String topic) {
        return db.sql("select position from jobs.relay where topic = ?")
                .param(topic)
                .query(Long.class)
                .optional()
                .orElse(0L);
    }

    /**
     * Takes a turn, unless another node has it.
     *
     * @param relay sends what follows a position, and returns the position that the brokers have confirmed
     */
    boolean advance(String topic, LongUnaryOperator relay) {
        if (of(topic) == 0) {
            db.sql(
                            "insert into jobs.relay select ?, 0 where not exists (select from jobs.relay where topic = ?) on conflict do nothing")
                    .params(topic, topic)
                    .update();
        }
        return transaction.execute(status -> {
            // A node that freezes or loses the network keeps its connection, and must not keep its turn.
            db.sql("set local idle_in_transaction_session_timeout = '45s'").update();
            Optional<Long> position = db.sql("select position from jobs.relay where topic = ? for update skip locked")
                    .param(topic)
                    .query(Long.class)
                    .optional();
            position.ifPresent(from -> db.sql("update jobs.relay set position = ? where topic = ?")
                    .params(relay.applyAsLong(from), topic)
                    .update());
            return position.isPresent();
        });
    }
}
