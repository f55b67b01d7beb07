package org.labledger.command.ledger;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.concurrent.Semaphore;
import javax.sql.DataSource;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.input.ByteBudget;
import org.labledger.kernel.input.Refusal;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Keeps a redaction from running while a site's events are being read as evidence. The reader would meet a missing body
 * whose redaction lies past its checkpoint, and take it for tampering.
 */
@Component
public class RedactionLock {

    private static final int KIND = 0x4C4C_0003;
    /** Each reader holds a connection, and needs another to read with. */
    private static final int READERS = 4;

    private final Semaphore readers = new Semaphore(READERS, true);
    private final DataSource pool;

    RedactionLock(@Qualifier("ledger") DataSource pool) {
        this.pool = pool;
    }

    /** Held until the caller's transaction ends. It does not wait, because the caller holds the site's lock. */
    public void take(SiteName site) {
        if (!JdbcClient.create(pool)
                .sql("select pg_try_advisory_xact_lock(?, ?)")
                .params(KIND, site.value().hashCode())
                .query(Boolean.class)
                .single()) {
            throw Refusal.conflict(
                    "evidence_in_use",
                    "The site's events are being verified or downloaded. Try again when that is done.");
        }
    }

    /** On a connection of its own, so that the reader's writes are not drawn into one long transaction. */
    void whileShared(SiteName site, Runnable reading) {
        ByteBudget.acquire(readers, 1);
        try (Connection holder = pool.getConnection();
                PreparedStatement lock = holder.prepareStatement("select pg_advisory_xact_lock_shared(?, ?)")) {
            holder.setAutoCommit(false);
            lock.setInt(1, KIND);
            lock.setInt(2, site.value().hashCode());
            lock.execute();
            reading.run();
            holder.rollback();
        } catch (SQLException e) {
            throw new IllegalStateException("The ledger cannot be reached", e);
        } finally {
            readers.release();
        }
    }
}
