package org.labledger.command.ledger;

import java.util.List;
import org.labledger.kernel.ledger.Journal;
import org.labledger.kernel.ledger.LedgerEvent;
import org.labledger.kernel.ledger.Origin;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

@Component
class LedgerJournal implements Journal {

    private final TransactionTemplate transaction;
    private final Appender appender;
    private final Ledger ledger;

    LedgerJournal(@Qualifier("ledger") TransactionTemplate transaction, Appender appender, Ledger ledger) {
        this.transaction = transaction;
        this.appender = appender;
        this.ledger = ledger;
    }

    @Override
    public long record(Origin origin, List<? extends LedgerEvent> events) {
        List<NewEvent> prepared =
                events.stream().map(event -> new NewEvent(event, origin)).toList();
        return transaction.execute(status -> appender.append(prepared));
    }

    @Override
    public long lastPosition() {
        return ledger.lastPosition();
    }
}
