package org.labledger.kernel.ledger;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes rows in the binary format of PostgreSQL's COPY, which it takes in faster than any form of INSERT. */
public final class CopyRows<E extends Exception> {

    /** Takes the bytes as they come, so that the database works on some rows while the next are made. */
    public interface Sink<E extends Exception> {
        void write(byte[] bytes, int offset, int length) throws E;
    }

    private static final byte[] SIGNATURE = {'P', 'G', 'C', 'O', 'P', 'Y', '\n', (byte) 0xFF, '\r', '\n', 0};
    private static final long EPOCH_SECOND =
            Instant.parse("2000-01-01T00:00:00Z").getEpochSecond();
    private static final int TEXT_TYPE = 25;
    private static final int NULL = -1;

    private final ByteBuffer buffer = ByteBuffer.allocate(32 * 1024);
    private final Sink<E> out;

    public CopyRows(Sink<E> out) {
        this.out = out;
        // No flags, and no extension of the header.
        buffer.put(SIGNATURE).putInt(0).putInt(0);
    }

    /** The values must have their columns' types: text, text[], bytea, bigint, integer, uuid or timestamptz. */
    public void add(@Nullable Object[] row) throws E {
        room(Short.BYTES).putShort((short) row.length);
        for (Object value : row) {
            if (value == null) {
                room(4).putInt(NULL);
            } else if (value instanceof String text) {
                bytes(text.getBytes(StandardCharsets.UTF_8));
            } else if (value instanceof byte[] bytes) {
                bytes(bytes);
            } else if (value instanceof Long number) {
                room(12).putInt(8).putLong(number);
            } else if (value instanceof Integer number) {
                room(8).putInt(4).putInt(number);
            } else if (value instanceof UUID id) {
                room(20).putInt(16).putLong(id.getMostSignificantBits()).putLong(id.getLeastSignificantBits());
            } else if (value instanceof Instant time) {
                room(12).putInt(8).putLong((time.getEpochSecond() - EPOCH_SECOND) * 1_000_000 + time.getNano() / 1000);
            } else {
                texts((String[]) value);
            }
        }
    }

    public void finish() throws E {
        room(Short.BYTES).putShort((short) NULL);
        flush();
    }

    private void texts(String[] texts) throws E {
        byte[][] items = new byte[texts.length][];
        int length = 20;
        for (int i = 0; i < texts.length; i++) {
            items[i] = texts[i].getBytes(StandardCharsets.UTF_8);
            length += 4 + items[i].length;
        }
        // One dimension, no nulls, the items' type, their number, and the index of the first.
        room(24).putInt(length)
                .putInt(1)
                .putInt(0)
                .putInt(TEXT_TYPE)
                .putInt(items.length)
                .putInt(1);
        for (byte[] item : items) {
            bytes(item);
        }
    }

    private void bytes(byte[] bytes) throws E {
        room(4).putInt(bytes.length);
        if (bytes.length > buffer.capacity()) {
            flush();
            out.write(bytes, 0, bytes.length);
        } else {
            room(bytes.length).put(bytes);
        }
    }

    private ByteBuffer room(int bytes) throws E {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }

    private void flush() throws E {
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
