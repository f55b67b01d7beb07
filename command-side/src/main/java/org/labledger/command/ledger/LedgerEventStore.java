package org.labledger.command.ledger;

import java.util.List;
import java.util.Objects;
import org.axonframework.common.stream.BlockingStream;
import org.axonframework.eventhandling.AbstractEventBus;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventhandling.GlobalSequenceTrackingToken;
import org.axonframework.eventhandling.SimpleEventBus;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.eventsourcing.eventstore.EventStore;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.ledger.CommitSignal;
import org.labledger.kernel.ledger.LedgerEvent;
import org.labledger.kernel.ledger.Origin;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;

/**
 * The ledger as Axon's event store. Positions have no holes, so a token is one number and Axon's gap tracking, which
 * gives up on a slow transaction after a time-out, is not needed.
 */
@Component("eventBus")
@Qualifier("eventStore")
class LedgerEventStore extends AbstractEventBus implements EventStore {

    private final Ledger ledger;
    private final Appender appender;
    private final CommitSignal signal;

    LedgerEventStore(Ledger ledger, Appender appender, CommitSignal signal) {
        super(SimpleEventBus.builder());
        this.ledger = ledger;
        this.appender = appender;
        this.signal = signal;
    }

    @Override
    protected void prepareCommit(List<? extends EventMessage<?>> messages) {
        appender.append(messages.stream().map(LedgerEventStore::newEvent).toList());
        super.prepareCommit(messages);
    }

    private static NewEvent newEvent(EventMessage<?> message) {
        LedgerEvent event = (LedgerEvent) message.getPayload();
        Origin origin =
                (Origin) Objects.requireNonNull(message.getMetaData().get(Origin.KEY), "An event has no origin");
        return message instanceof DomainEventMessage<?> ofAggregate
                ? new NewEvent(event, origin, ofAggregate.getAggregateIdentifier(), ofAggregate.getSequenceNumber())
                : new NewEvent(event, origin);
    }

    @Override
    public DomainEventStream readEvents(String stream) {
        return DomainEventStream.of(ledger.stream(stream).map(stored -> stored.asAggregateMessage(stream)));
    }

    @Override
    public void storeSnapshot(DomainEventMessage<?> snapshot) {
        throw new IllegalStateException("The ledger holds events only; no aggregate is set up for snapshots");
    }

    @Override
    public BlockingStream<TrackedEventMessage<?>> openStream(@Nullable TrackingToken token) {
        return new LedgerFeed(
                ledger, signal, token == null ? 0 : token.position().orElseThrow());
    }

    @Override
    public TrackingToken createTailToken() {
        return new GlobalSequenceTrackingToken(0);
    }

    @Override
    public TrackingToken createHeadToken() {
        return new GlobalSequenceTrackingToken(ledger.lastPosition());
    }
}
