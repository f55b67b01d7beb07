package org.labledger.query.views;

import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.messaging.annotation.MessageIdentifier;
import org.axonframework.messaging.unitofwork.UnitOfWork;
import org.labledger.kernel.proof.SealedEvents;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Notes the last event that the views show, and fails a batch that does not follow it directly. That happens when the
 * views' database was put back to an earlier state under a running processor, which then starts again from its token.
 * It also happens when the ledger's end was cut off and its positions were used again, and then it goes on failing.
 */
@Component
@ProcessingGroup(ViewsConfiguration.PROCESSOR)
class ContinuityProjection {

    private static final class Span {
        private final long first;
        private long last;
        private String lastId = "";

        private Span(long first) {
            this.first = first;
        }
    }

    private final JdbcClient db;
    private final SealedEvents events;

    ContinuityProjection(@Qualifier("views") JdbcClient db, SealedEvents events) {
        this.events = events;
        this.db = db;
    }

    @EventHandler
    void on(Object event, @MessageIdentifier String id, TrackingToken token, UnitOfWork<?> batch) {
        long position = token.position().orElseThrow();
        Span span = batch.getOrComputeResource(getClass().getName(), key -> {
            Span started = new Span(position);
            batch.onPrepareCommit(committing -> write(started));
            return started;
        });
        span.last = position;
        span.lastId = id;
    }

    private void write(Span span) {
        String before =
                events.at(span.first - 1).map(header -> header.id().toString()).orElse("");
        int followed = db.sql(
                        "update views.last_event set position = ?, id = cast(? as uuid) where position = ? and (position = 0 or cast(id as text) = ?)")
                .params(span.last, span.lastId, span.first - 1, before)
                .update();
        if (followed != 1) {
            throw new IllegalStateException(
                    "The views do not end with the ledger's event at position " + (span.first - 1));
        }
    }
}
