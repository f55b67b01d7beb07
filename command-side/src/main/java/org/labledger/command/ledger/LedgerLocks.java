package org.labledger.command.ledger;

import org.labledger.kernel.access.SiteName;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * The database's locks that order writers. Each is held until the transaction ends. Site locks are taken first and in
 * order of name, the append lock last, so that no two writers can wait for each other.
 */
@Component
class LedgerLocks {

    private static final int APPEND = 0x4C4C_0001;
    private static final int SITE = 0x4C4C_0002;

    private final JdbcClient db;

    LedgerLocks(@Qualifier("ledger") JdbcClient db) {
        this.db = db;
    }

    /** Two sites whose names hash alike share a lock, which costs time and nothing else. */
    void lockSite(SiteName site) {
        lock(SITE, site.value().hashCode());
    }

    /** PostgreSQL frees the lock only once the commit is visible, which makes positions follow commit order. */
    void lockAppend() {
        lock(APPEND, 0);
    }

    private void lock(int kind, int key) {
        if (!TransactionSynchronizationManager.isActualTransactionActive()) {
            throw new IllegalStateException("The ledger is written only inside a transaction");
        }
        db.sql("select pg_advisory_xact_lock(?, ?)").params(kind, key).query(row -> {});
    }
}
