package org.labledger.kernel.answer;

import java.util.regex.Pattern;

/** Users' text as a CSV cell that a spreadsheet shows and never runs. */
public final class CsvCell {

    private static final Pattern NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");
    private static final Pattern RUNS_OR_LOOKS_MARKED = Pattern.compile("\\s*[=+@\\-＝＋＠－]|['\\t\\r]");

    private CsvCell() {}

    /**
     * CSV has no way to say that a cell is text, so one that could start a formula gets an apostrophe in front. So does
     * one that begins with an apostrophe; dropping one leading apostrophe therefore always gives back what was typed.
     */
    public static String of(String text) {
        return RUNS_OR_LOOKS_MARKED.matcher(text).lookingAt()
                        && !NUMBER.matcher(text).matches()
                ? "'" + text
                : text;
    }
}
