package org.labledger.command.catalog;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a text in a CSV file as a formula, in a way that an import can undo. */
final class FormulaGuard {
    private static final Pattern RISKY = Pattern.compile("'*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20]");

    private FormulaGuard() {}

    static String add(String text) {
        return RISKY.matcher(text).lookingAt() ? "'" + text : text;
    }

    static String remove(String text) {
        return text.startsWith("'") && RISKY.matcher(text).lookingAt() ? text.substring(1) : text;
    }
}
