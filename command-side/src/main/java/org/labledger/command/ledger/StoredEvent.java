package org.labledger.command.ledger;

import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.axonframework.eventhandling.GenericEventMessage;
import org.axonframework.eventhandling.GenericTrackedEventMessage;
import org.axonframework.eventhandling.GlobalSequenceTrackingToken;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.messaging.MetaData;
import org.labledger.kernel.ledger.EventHeader;
import org.labledger.kernel.ledger.LedgerEvent;
import org.labledger.kernel.ledger.Origin;

/**
 * An event as it was read from the ledger.
 *
 * @param event a {@link LedgerEvent}, or a {@link RedactedEntry} where the body was removed
 */
public record StoredEvent(EventHeader header, Object event, Origin origin) {

    DomainEventMessage<?> asAggregateMessage(String stream) {
        return new GenericDomainEventMessage<>(
                null,
                stream,
                header.streamSequence(),
                event,
                MetaData.with(Origin.KEY, origin),
                header.id().toString(),
                header.recordedAt());
    }

    TrackedEventMessage<?> asTrackedMessage() {
        return new GenericTrackedEventMessage<>(
                new GlobalSequenceTrackingToken(header.position()),
                new GenericEventMessage<>(
                        header.id().toString(), event, MetaData.with(Origin.KEY, origin), header.recordedAt()));
    }
}
