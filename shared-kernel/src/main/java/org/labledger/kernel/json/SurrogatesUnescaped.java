package org.labledger.kernel.json;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.regex.Pattern;

/**
 * JSON text with the escapes of surrogates replaced by the characters themselves, which means the same. The parser
 * refuses the escape of a lone surrogate in a key, but takes the character, and other systems do send such keys.
 */
public final class SurrogatesUnescaped extends Reader {

    private static final int ESCAPE_LENGTH = 6;
    private static final Pattern SURROGATE = Pattern.compile("\\\\u[dD][89a-fA-F]\\p{XDigit}{2}");

    private final Reader json;
    private final CharBuffer pending = CharBuffer.allocate(1024).flip();
    private boolean escaped;

    public SurrogatesUnescaped(Reader json) {
        this.json = json;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && fill()) {
            char next = pending.get(pending.position());
            if (next == '\\' && !escaped && SURROGATE.matcher(pending).lookingAt()) {
                into[offset + count] = (char) Integer.parseInt(pending, 2, ESCAPE_LENGTH, 16);
                pending.position(pending.position() + ESCAPE_LENGTH);
            } else {
                into[offset + count] = pending.get();
                escaped = next == '\\' && !escaped;
            }
            count++;
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() throws IOException {
        json.close();
    }

    /** Holds a whole escape in view, unless the text ends first. False at its end. */
    private boolean fill() throws IOException {
        if (pending.remaining() < ESCAPE_LENGTH) {
            pending.compact();
            int read = 0;
            while (read >= 0 && pending.position() < ESCAPE_LENGTH) {
                read = json.read(pending);
            }
            pending.flip();
        }
        return pending.hasRemaining();
    }
}
