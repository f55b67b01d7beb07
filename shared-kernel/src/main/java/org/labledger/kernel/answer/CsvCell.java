package org.labledger.kernel.answer;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Users' text as a CSV cell that a spreadsheet shows and never runs. CSV has no way to say that a cell is text, so
 * whatever could start a formula gets an apostrophe in front: at the start of the cell, and after a semicolon, tab or
 * line end, where a spreadsheet of another locale would begin a new one.
 */
public final class CsvCell {

    private static final Pattern NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");
    private static final String CELL_START = "(^|[;\\t\\r\\n])";
    /** Apostrophes that are already there get one more, so that taking one off always gives back what was typed. */
    private static final String FORMULA_AHEAD = "(?='*+[ \"]{0,8}+[=+\\-@＝＋－＠])";

    private static final Pattern TO_MARK = Pattern.compile(CELL_START + FORMULA_AHEAD);
    private static final Pattern MARKED = Pattern.compile(CELL_START + "'" + FORMULA_AHEAD);

    private CsvCell() {}

    public static String of(@Nullable String text) {
        if (text == null) {
            return "";
        }
        boolean harmless = "=+-@＝＋－＠".chars().allMatch(sign -> text.indexOf(sign) < 0)
                || NUMBER.matcher(text).matches();
        return harmless ? text : TO_MARK.matcher(text).replaceAll("$1'");
    }

    /** The text as it was typed. */
    public static String typed(String cell) {
        return MARKED.matcher(cell).replaceAll("$1");
    }
}
