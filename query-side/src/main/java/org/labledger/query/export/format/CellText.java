package org.labledger.query.export.format;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Text as Excel cells can hold it. */
final class CellText {

    static final int MAX_LENGTH = 32_767;

    /** What XML cannot carry, and text that looks like the format's own escape for that. */
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF\\p{Cs}]|_(?=x\\p{XDigit}{4})");

    private static final int ESCAPE_LENGTH = "_x0000_".length();

    private CellText() {}

    /** One piece for each cell that the text needs. No piece ends inside an escape or a surrogate pair. */
    static List<String> pieces(String text) {
        List<String> pieces = new ArrayList<>(1);
        int start = 0;
        do {
            int end = Math.min(text.length(), start + MAX_LENGTH);
            String piece = escaped(text, start, end);
            if (piece.length() > MAX_LENGTH) {
                end = Math.min(end, start + MAX_LENGTH / ESCAPE_LENGTH);
            }
            if (end < text.length() && Character.isSurrogatePair(text.charAt(end - 1), text.charAt(end))) {
                end--;
            }
            pieces.add(end == text.length() && piece.length() <= MAX_LENGTH ? piece : escaped(text, start, end));
            start = end;
        } while (start < text.length());
        return pieces;
    }

    private static String escaped(String text, int start, int end) {
        return NEEDS_ESCAPE
                .matcher(text.substring(start, end))
                .replaceAll(found -> "_x"
                        + HexFormat.of()
                                .withUpperCase()
                                .toHexDigits(found.group().charAt(0)) + "_");
    }
}
