package org.labledger.command.ledger;

import javax.sql.DataSource;
import org.axonframework.commandhandling.CommandBus;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.messaging.correlation.SimpleCorrelationDataProvider;
import org.axonframework.messaging.interceptors.CorrelationDataInterceptor;
import org.labledger.kernel.ledger.CommitSignal;
import org.labledger.kernel.ledger.Origin;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Wires the command side to the ledger's database. */
@Configuration(proxyBeanMethods = false)
class LedgerConfiguration {

    @Bean
    @Qualifier("ledger")
    JdbcClient ledgerClient(@Qualifier("ledger") DataSource ledger) {
        return JdbcClient.create(ledger);
    }

    @Bean
    @Qualifier("ledger")
    TransactionTemplate ledgerTransaction(@Qualifier("ledger") DataSource ledger) {
        return new TransactionTemplate(new JdbcTransactionManager(ledger));
    }

    @Bean
    CommitSignal ledgerCommits() {
        return new CommitSignal();
    }

    /** Has no transaction of its own, because {@link Commands} opens one. A command's origin passes to its events. */
    @Bean
    CommandBus commandBus() {
        SimpleCommandBus bus = SimpleCommandBus.builder().build();
        bus.registerHandlerInterceptor(new CorrelationDataInterceptor<>(new SimpleCorrelationDataProvider(Origin.KEY)));
        return bus;
    }
}
