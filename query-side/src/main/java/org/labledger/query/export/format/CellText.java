package org.labledger.query.export.format;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Text as Excel cells can hold it. */
final class CellText {

    private static final int MAX_LENGTH = 32_767;
    private static final Pattern LOOKS_ESCAPED = Pattern.compile("_x\\p{XDigit}{4}");

    private CellText() {}

    /** One piece for each cell that the text needs. No piece ends inside an escape or a surrogate pair. */
    static List<String> pieces(String text) {
        if (text.length() <= MAX_LENGTH && isPlain(text)) {
            return List.of(text);
        }
        List<String> pieces = new ArrayList<>(1);
        StringBuilder piece = new StringBuilder(Math.min(text.length(), MAX_LENGTH));
        int at = 0;
        while (at < text.length()) {
            int character = text.codePointAt(at);
            int before = piece.length();
            if (needsEscape(character, text, at)) {
                piece.append("_x")
                        .append(HexFormat.of().withUpperCase().toHexDigits((char) character))
                        .append('_');
            } else {
                piece.appendCodePoint(character);
            }
            if (piece.length() > MAX_LENGTH) {
                pieces.add(piece.substring(0, before));
                piece.delete(0, before);
            }
            at += Character.charCount(character);
        }
        pieces.add(piece.toString());
        return pieces;
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) >= Character.MIN_SURROGATE) {
                return false;
            }
        }
        return !text.contains("_x");
    }

    /** What XML cannot carry, and text that looks like the format's own escape for that. */
    private static boolean needsEscape(int character, String text, int at) {
        if (character == '_') {
            return LOOKS_ESCAPED.matcher(text).region(at, text.length()).lookingAt();
        }
        if (character < ' ') {
            return character != '\t' && character != '\n' && character != '\r';
        }
        return character == 0xFFFE
                || character == 0xFFFF
                || (character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE);
    }
}
