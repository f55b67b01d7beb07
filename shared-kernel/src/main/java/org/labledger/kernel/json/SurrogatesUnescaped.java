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
    private final CharBuffer pending = CharBuffer.allocate(4096).flip();
    private boolean escaped;

    public SurrogatesUnescaped(Reader json) {
        this.json = json;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && fill()) {
            int plain = escaped ? 1 : beforeBackslash(length - count);
            if (plain > 0) {
                pending.get(into, offset + count, plain);
                count += plain;
                escaped = false;
            } else {
                into[offset + count] = takeEscape();
                count++;
            }
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() throws IOException {
        json.close();
    }

    private int beforeBackslash(int atMost) {
        char[] characters = pending.array();
        int start = pending.position();
        int end = start + Math.min(atMost, pending.remaining());
        int at = start;
        while (at < end && characters[at] != '\\') {
            at++;
        }
        return at - start;
    }

    /** The surrogate that the escape in view stands for; else its backslash, after which one character passes as it is. */
    private char takeEscape() {
        if (pending.remaining() < ESCAPE_LENGTH
                || pending.charAt(1) != 'u'
                || !SURROGATE.matcher(pending).lookingAt()) {
            escaped = true;
            return pending.get();
        }
        char surrogate = (char) Integer.parseInt(pending, 2, ESCAPE_LENGTH, 16);
        pending.position(pending.position() + ESCAPE_LENGTH);
        return surrogate;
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
