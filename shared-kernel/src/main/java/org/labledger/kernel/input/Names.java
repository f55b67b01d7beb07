package org.labledger.kernel.input;

import java.text.Normalizer;
import java.util.Locale;

/** Names of samples, targets, mixes, controls and instruments match whatever their case and outer spaces. */
public final class Names {

    /** The longest name that is accepted anywhere, in characters. */
    public static final int MAX_LENGTH = 200;

    private Names() {}

    /** The form under which a name is compared and looked up. */
    public static String key(String name) {
        String trimmed = trim(name);
        return (isComposed(trimmed) ? trimmed : Normalizer.normalize(trimmed, Normalizer.Form.NFC))
                .toLowerCase(Locale.ROOT);
    }

    public static boolean same(String first, String second) {
        return first.equals(second) || key(first).equals(key(second));
    }

    /** Removes outer white space, including the no-break and zero-width spaces that spreadsheets leave. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    /** Normalising is slow, and changes nothing below the first combining mark. */
    private static boolean isComposed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300) {
                return false;
            }
        }
        return true;
    }
}
