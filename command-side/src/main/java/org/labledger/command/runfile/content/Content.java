package org.labledger.command.runfile.content;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.Supplier;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.input.UnicodeText;

/** A file's bytes, and its characters for the readers that want them. They are streamed, as they can be twice the size. */
public final class Content {

    static final int OPENING_BYTES = 8192;

    private final byte[] bytes;

    public Content(byte[] bytes) {
        this.bytes = bytes;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** The first characters, without a byte-order mark or white space. Good for telling a format, and never refused. */
    public String opening() {
        return opening(bytes);
    }

    static String opening(byte[] bytes) {
        return Names.trim(new String(bytes, 0, Math.min(bytes.length, OPENING_BYTES), UnicodeText.charsetOf(bytes)));
    }

    /** Opens the text any number of times: as Unicode where it is marked or valid as such, else in a code page. */
    public Supplier<Reader> text() {
        Charset unicode = UnicodeText.charsetOf(bytes);
        byte[] mark = "\uFEFF".getBytes(unicode);
        boolean marked = Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length);
        Charset charset = marked || isUnicode() ? unicode : CodePages.likeliest(bytes);
        int start = marked ? mark.length : 0;
        return () -> new InputStreamReader(new ByteArrayInputStream(bytes, start, bytes.length - start), charset);
    }

    /** The whole text, for a format that is always Unicode. */
    public String unicodeText() {
        if (!isUnicode()) {
            // This refuses, and names the line.
            return UnicodeText.decode("The file", bytes);
        }
        String text = new String(bytes, UnicodeText.charsetOf(bytes));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private boolean isUnicode() {
        try (Reader strict = new InputStreamReader(
                new ByteArrayInputStream(bytes), UnicodeText.charsetOf(bytes).newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (IOException notUnicode) {
            return false;
        }
    }
}
