package org.labledger.query.views;

import java.util.concurrent.CompletionException;
import org.axonframework.queryhandling.QueryGateway;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Asks the views a question. */
@Component
public class Queries {

    private final QueryGateway gateway;
    private final TransactionTemplate snapshot;
    private final ViewProgress progress;

    Queries(QueryGateway gateway, @Qualifier("views") TransactionTemplate snapshot, ViewProgress progress) {
        this.gateway = gateway;
        this.snapshot = snapshot;
        this.progress = progress;
    }

    public <R> R ask(Object query, Class<R> answer) {
        progress.requireCaughtUp();
        try {
            return snapshot.execute(status -> gateway.query(query, answer).join());
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
