package org.labledger.kernel.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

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
        require(what, bytes, charset, "Save it as UTF-8.");
        return withoutMark(new String(bytes, charset));
    }

    public static String withoutMark(String text) {
        return text.replaceFirst("^\\uFEFF+", "");
    }

    /** The number of bytes that the byte-order mark takes; 0 where there is none. */
    public static int markLength(byte[] bytes) {
        byte[] mark = "\uFEFF".getBytes(charsetOf(bytes));
        return Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length) ? mark.length : 0;
    }

    public static boolean fits(byte[] bytes, Charset charset) {
        return firstMisfit(bytes, charset) < 0;
    }

    /** Refuses bytes that the charset cannot decode, naming their line and the remedy. */
    public static void require(String what, byte[] bytes, Charset charset, String remedy) {
        int misfit = firstMisfit(bytes, charset);
        if (misfit >= 0) {
            long line = 1
                    + new String(bytes, 0, misfit, charset)
                            .chars()
                            .filter(c -> c == '\n')
                            .count();
            throw Refusal.malformed(
                    "unreadable_text", what + " is not valid " + charset + " text at line " + line + ". " + remedy);
        }
    }

    private static int firstMisfit(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer piece = CharBuffer.allocate(Math.min(bytes.length + 2, 8192));
        CoderResult result;
        do {
            result = decoder.decode(input, piece.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? input.position() : -1;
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
