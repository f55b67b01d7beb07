package org.labledger.kernel.proof;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.audit.AuditEntry;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.ledger.EventCodec;
import org.labledger.kernel.ledger.EventHeader;
import org.labledger.kernel.ledger.Leaf;
import org.labledger.kernel.ledger.LedgerEvent;
import org.labledger.kernel.ledger.Origin;
import org.labledger.kernel.submission.SubmissionEvent;

/**
 * An event exactly as the ledger holds it, which is also one line of an evidence bundle.
 *
 * @param payload in base64, as are the metadata, the salt and the hashes
 * @param redactedBy the position of the redaction that removed the body
 */
public record SealedEvent(
        EventHeader header,
        @Nullable String payload,
        @Nullable String metadata,
        @Nullable String salt,
        String bodyHash,
        String leafHash,
        @Nullable Long redactedBy) {

    /** The entry that the audit view must show for this event. For one whose hashes hold. */
    public AuditEntry toEntry() {

        return AuditEntry.of(
                header.id(),
                header.position(),
                header.recordedAt(),
                open(),
                Json.MAPPER.readValue(bytes(metadata), Origin.class));
    }

    /** For an event that has its body. */
    public LedgerEvent open() {
        try {
            return EventCodec.decode(header.type(), header.revision(), bytes(payload));
        } catch (RuntimeException e) {
            throw new NotProven(label() + " cannot be read as a " + header.type() + ".");
        }
    }

    /** Only another system's entries can be redacted. */
    @JsonIgnore
    public boolean isSubmitted() {
        return header.type()
                .equals(EventCodec.typeOf(SubmissionEvent.EntrySubmitted.class).value());
    }

    /** How a message names the event. */
    public String label() {
        return "Event " + header.siteSequence() + " (position " + header.position() + ")";
    }

    /** The leaf hash, worked out from what the event says. */
    public byte[] checkedLeafHash() {
        boolean redacted = payload == null && metadata == null && salt == null && redactedBy != null && isSubmitted();
        if (!redacted && (payload == null || metadata == null || salt == null)) {
            throw new NotProven(label() + " has lost its body, and no redaction accounts for that.");
        }
        if (!redacted
                && (bytes(salt).length != Leaf.SALT_BYTES
                        || !Arrays.equals(
                                Leaf.bodyHash(bytes(salt), bytes(payload), bytes(metadata)), bytes(bodyHash)))) {
            throw new NotProven(label() + " was altered: its body does not match its hash.");
        }
        byte[] leaf = Leaf.hash(header, bytes(bodyHash));
        if (!Arrays.equals(leaf, bytes(leafHash))) {
            throw new NotProven(label() + " was altered or moved: its header does not match its hash.");
        }
        return leaf;
    }

    private byte[] bytes(@Nullable String base64) {
        try {
            return Base64.getDecoder().decode(Objects.requireNonNullElse(base64, ""));
        } catch (IllegalArgumentException e) {
            throw new NotProven(label() + " holds something that is not base64.");
        }
    }
}
