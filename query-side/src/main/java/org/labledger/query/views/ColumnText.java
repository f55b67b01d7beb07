package org.labledger.query.views;

import java.util.Collection;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.input.OddCharacters;

/** Text as a PostgreSQL column can hold it. It is for searching only: what is shown comes from stored JSON. */
public final class ColumnText {

    private static final Pattern UNSTORABLE = Pattern.compile("[\\x00\\p{Cs}]");

    private ColumnText() {}

    /** NUL and lone surrogates become U+FFFD, on the way in and in filters alike. */
    public static String of(String text) {
        return OddCharacters.occurIn(text) ? UNSTORABLE.matcher(text).replaceAll("\uFFFD") : text;
    }

    /** As {@link #of}, cut to a length that an index can hold. */
    public static String shortened(String text, int length) {
        return of(text.substring(0, Math.min(text.length(), length)));
    }

    public static @Nullable String ofNullable(@Nullable String text) {
        return text == null ? null : of(text);
    }

    public static String[] arrayOf(Collection<String> texts) {
        return texts.stream().map(ColumnText::of).toArray(String[]::new);
    }
}
