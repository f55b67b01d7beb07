package org.labledger.kernel.input;

import java.io.IOException;
import java.io.InputStream;

/** Reads a request's body, or a part of it, up to a limit. */
public final class Bodies {

    /** The limit of every body that is not a run file or a batch of entries. */
    public static final int MAX_DOCUMENT_BYTES = 2 * 1024 * 1024;

    private Bodies() {}

    /**
     * Stops reading at the first byte past the limit.
     *
     * @param what the subject of the refusal, such as "The kit"
     */
    public static byte[] read(String what, InputStream body, int maxBytes) {
        byte[] bytes = upTo(what, body, maxBytes + 1);
        if (bytes.length > maxBytes) {
            throw tooLarge(what, maxBytes);
        }
        return bytes;
    }

    /** The next bytes; fewer only where the body ends. */
    public static byte[] upTo(String what, InputStream body, int bytes) {
        try {
            return body.readNBytes(bytes);
        } catch (IOException e) {
            throw Refusal.malformed(
                    "incomplete_body", what + " did not arrive whole: the connection broke off or stalled.");
        }
    }

    public static Refusal tooLarge(String what, int maxBytes) {
        return Refusal.tooLarge(what + " is larger than the limit of " + maxBytes / (1024 * 1024) + " MiB.");
    }
}
