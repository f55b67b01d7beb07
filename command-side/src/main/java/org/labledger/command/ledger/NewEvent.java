package org.labledger.command.ledger;

import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.ledger.EventCodec;
import org.labledger.kernel.ledger.EventHeader;
import org.labledger.kernel.ledger.EventType;
import org.labledger.kernel.ledger.Leaf;
import org.labledger.kernel.ledger.LedgerEvent;
import org.labledger.kernel.ledger.Origin;

/** An event that is serialised and hashed, and lacks only its place. All of that is done before the append lock. */
public final class NewEvent {

    private static final SecureRandom RANDOM = new SecureRandom();

    final UUID id = UUID.randomUUID();
    final SiteName site;
    final EventType type;
    final @Nullable String stream;
    final long streamSequence;
    final byte[] payload;
    final byte[] metadata;
    final byte[] salt = new byte[Leaf.SALT_BYTES];
    final byte[] bodyHash;

    /** An event that belongs to no aggregate. */
    public NewEvent(LedgerEvent event, Origin origin) {
        this(event, origin, null, 0);
    }

    /** Makes any number of events of one origin, which is serialised once. */
    public static Function<LedgerEvent, NewEvent> from(Origin origin) {
        byte[] metadata = Json.MAPPER.writeValueAsBytes(origin);
        return event -> new NewEvent(event, metadata, null, 0);
    }

    NewEvent(LedgerEvent event, Origin origin, @Nullable String stream, long streamSequence) {
        this(event, Json.MAPPER.writeValueAsBytes(origin), stream, streamSequence);
    }

    private NewEvent(LedgerEvent event, byte[] metadata, @Nullable String stream, long streamSequence) {
        this.site = event.site();
        this.type = EventCodec.typeOf(event.getClass());
        this.stream = stream;
        this.streamSequence = streamSequence;
        this.payload = EventCodec.encode(event);
        this.metadata = metadata;
        RANDOM.nextBytes(salt);
        this.bodyHash = Leaf.bodyHash(salt, payload, metadata);
    }

    /** The JSON that will be stored. */
    public String payloadText() {
        return new String(payload, StandardCharsets.UTF_8);
    }

    EventHeader placedAt(long position, long siteSequence, Instant recordedAt) {
        return new EventHeader(
                position, id, site, siteSequence, stream, streamSequence, type.value(), type.revision(), recordedAt);
    }
}
