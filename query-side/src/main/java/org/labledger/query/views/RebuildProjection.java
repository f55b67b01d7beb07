package org.labledger.query.views;

import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Empties the views and puts the processor's token back to the start, in one transaction. The processor, on whichever
 * node, finds that its next batch does not follow on, and starts again from the token.
 */
@Component
class RebuildProjection {

    private final JdbcClient db;
    private final TransactionTemplate transaction;

    RebuildProjection(@Qualifier("views") DataSource views) {
        this.db = JdbcClient.create(views);
        this.transaction = new TransactionTemplate(new JdbcTransactionManager(views));
    }

    void startOver(long until) {
        transaction.executeWithoutResult(status -> {
            // In the order in which a batch and a reader take these locks.
            db.sql("update views.token set token = convert_to('{\"globalIndex\":0}', 'UTF8')")
                    .update();
            db.sql("truncate views.last_event").update();
            String tables = db.sql("""
                    select string_agg(format('views.%I', relname), ', ') from pg_class
                    where relnamespace = cast('views' as regnamespace) and relkind in ('r', 'p') and not relispartition
                      and relname not in ('token', 'last_event', 'flyway_schema_history')""").query(String.class).single();
            db.sql("truncate " + tables).update();
            db.sql("insert into views.last_event (position, rebuild_until) values (0, ?)")
                    .param(until)
                    .update();
        });
    }
}
