package org.labledger.kernel.ledger;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;

/**
 * An event as a leaf of its site's Merkle tree (RFC 9162). These bytes are a stored format, described in
 * docs/proof.md: changing them would invalidate every hash that was ever written.
 */
public final class Leaf {

    public static final int SALT_BYTES = 16;

    private static final DateTimeFormatter MICROSECONDS = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private Leaf() {}

    /** The salt keeps a redacted body from being found again by guessing. */
    public static byte[] bodyHash(byte[] salt, byte[] payload, byte[] metadata) {
        return Sha256.of(
                salt, ByteBuffer.allocate(Long.BYTES).putLong(payload.length).array(), payload, metadata);
    }

    public static byte[] hash(EventHeader header, byte[] bodyHash) {
        String lines = String.join(
                "\n",
                "labledger-leaf-1",
                header.site().value(),
                Long.toString(header.siteSequence()),
                Long.toString(header.position()),
                header.id().toString(),
                header.type(),
                Integer.toString(header.revision()),
                MICROSECONDS.format(header.recordedAt()),
                Objects.requireNonNullElse(header.stream(), ""),
                Long.toString(header.streamSequence()),
                HexFormat.of().formatHex(bodyHash),
                "");
        return Sha256.of(new byte[] {0}, lines.getBytes(StandardCharsets.UTF_8));
    }
}
