package org.labledger.kernel.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks on one field of a request or a file. Each refusal begins with the field's path. */
public final class Field {

    private static final int MAX_PROSE = 2000;
    private static final Pattern NOT_IN_NAME = Pattern.compile("[\\p{Cc}\\p{Cs}]");
    private static final Pattern NOT_IN_PROSE = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\t\\r\\n]]");

    private Field() {}

    public static <T> T required(String path, @Nullable T value) {
        if (value == null) {
            throw Refusal.invalidField(path, "is required.");
        }
        return value;
    }

    /** Refuses a parameter that was given beside one that rules it out. */
    public static void either(String given, String other, @Nullable Object otherValue) {
        if (otherValue != null) {
            throw Refusal.malformed("invalid_parameter", "Give either " + given + " or " + other + ", not both.");
        }
    }

    /** Checks each item of a list under its own path. A null item is refused. */
    public static <T, R> List<R> each(String path, List<? extends @Nullable T> items, BiFunction<String, T, R> check) {
        List<R> checked = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            String itemPath = path + "[" + i + "]";
            checked.add(check.apply(itemPath, required(itemPath, items.get(i))));
        }
        return checked;
    }

    /** One trimmed, non-empty line of at most {@link Names#MAX_LENGTH} characters. */
    public static String name(String path, @Nullable String value) {
        return required(path, optionalName(path, value));
    }

    /** As {@link #name}, but a missing or blank value gives null. */
    public static @Nullable String optionalName(String path, @Nullable String value) {
        return text(path, value, Names.MAX_LENGTH, NOT_IN_NAME);
    }

    /** A message or a reason: trimmed, non-empty, possibly of several lines. */
    public static String prose(String path, @Nullable String value) {
        return required(path, optionalProse(path, value));
    }

    /** As {@link #prose}, but a missing or blank value gives null. */
    public static @Nullable String optionalProse(String path, @Nullable String value) {
        return text(path, value, MAX_PROSE, NOT_IN_PROSE);
    }

    /** A query parameter that holds a whole number within bounds. */
    public static long wholeNumber(String name, String text, long min, long max) {
        long number = text.matches("\\d{1,18}") ? Long.parseLong(text) : Long.MIN_VALUE;
        if (number < min || number > max) {
            throw Refusal.malformed(
                    "invalid_parameter",
                    name + " is " + Refusal.quote(text) + "; it must be a whole number from " + min + " to " + max
                            + ".");
        }
        return number;
    }

    private static @Nullable String text(String path, @Nullable String value, int maxLength, Pattern forbidden) {
        String trimmed = value == null ? "" : Names.trim(value);
        if (trimmed.length() > maxLength) {
            throw Refusal.invalidField(path, "is longer than " + maxLength + " characters.");
        }
        if (forbidden.matcher(trimmed).find()) {
            throw Refusal.invalidField(path, "contains a control character: " + Refusal.quote(trimmed) + ".");
        }
        return trimmed.isEmpty() ? null : trimmed;
    }
}
