package org.labledger.query.review;

import java.time.LocalDate;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.TrackingToken;
import org.labledger.kernel.ledger.EventCodec;
import org.labledger.kernel.proof.Checkpoint;
import org.labledger.kernel.proof.SealedEvents;
import org.labledger.kernel.proof.SignedNote;
import org.labledger.kernel.review.ReviewEvent.ReviewSigned;
import org.labledger.query.views.ViewsConfiguration;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(ViewsConfiguration.PROCESSOR)
class ReviewProjection {

    private final JdbcClient db;
    private final SealedEvents events;

    ReviewProjection(@Qualifier("views") JdbcClient db, SealedEvents events) {
        this.events = events;
        this.db = db;
    }

    @EventHandler
    void on(ReviewSigned event, TrackingToken token) {
        LocalDate from = event.from();
        LocalDate to = event.to();
        db.sql("insert into views.review (site, position, covers, since, until, review) values (?, ?, ?, ?, ?, ?)")
                .params(event.site().value(), token.position().orElseThrow())
                .param(events.positionOf(
                        event.site(),
                        Checkpoint.in(SignedNote.parse(event.checkpoint())).size()))
                .param(from == null ? null : from.atStartOfDay(event.timeZone()).toOffsetDateTime())
                .param(
                        to == null
                                ? null
                                : to.plusDays(1).atStartOfDay(event.timeZone()).toOffsetDateTime())
                .param(EventCodec.encode(event))
                .update();
    }
}
