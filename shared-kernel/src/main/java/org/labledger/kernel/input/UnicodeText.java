package org.labledger.kernel.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Decodes text that is in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
public final class UnicodeText {

    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

    private UnicodeText() {}

    /**
     * The text without its byte-order mark. Bytes that are not Unicode are refused, because nothing in them says which
     * code page was meant.
     *
     * @param what the subject of the refusal, such as "The kit"
     */
    public static String decode(String what, byte[] bytes) {
        Charset charset = charsetOf(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        text.flip();
        if (result.isError()) {
            long line = 1 + text.chars().filter(c -> c == '\n').count();
            throw Refusal.malformed(
                    "unreadable_text",
                    what + " is not valid " + charset + " text at line " + line + ". Save it as UTF-8.");
        }
        while (text.hasRemaining() && text.charAt(0) == '\uFEFF') {
            text.get();
        }
        return text.toString();
    }

    /** The Unicode encoding that the first bytes point to. Without a mark, the first character is taken for Latin. */
    public static Charset charsetOf(byte[] bytes) {
        int first =
                bytes.length >= 2 ? Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort()) : -1;
        boolean zerosFollow = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
        if (first == 0 && bytes.length >= 4) {
            return UTF_32BE;
        }
        if (first == 0xFFFE || (first > 0 && bytes[1] == 0)) {
            return zerosFollow ? UTF_32LE : StandardCharsets.UTF_16LE;
        }
        if (first == 0xFEFF || (first > 0 && bytes[0] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }
}
