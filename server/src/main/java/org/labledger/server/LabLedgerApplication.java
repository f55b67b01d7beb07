package org.labledger.server;

import java.time.Clock;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** Joins the command side and the query side in one process. */
@SpringBootApplication(scanBasePackages = "org.labledger", proxyBeanMethods = false)
class LabLedgerApplication {

    @Bean
    Clock clock() {
        return Clock.systemUTC();
    }

    /** Opened before Spring starts, and closed after it has stopped. */
    record Pools(DataSource ledger, DataSource views) {}

    @Bean(destroyMethod = "")
    @Qualifier("ledger")
    DataSource ledgerPool(Pools pools) {
        return pools.ledger();
    }

    @Bean(destroyMethod = "")
    @Qualifier("views")
    DataSource viewsPool(Pools pools) {
        return pools.views();
    }
}
