package org.labledger.query.audit;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.labledger.kernel.audit.AuditEntry;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.json.RawJson;
import org.labledger.query.views.ColumnText;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The words by which {@code q} finds an entry. Entries and queries are split alike. */
final class SearchWords {

    /** Chinese and Japanese are written without spaces, so each of their characters is a word. */
    private static final Pattern WORD = Pattern.compile(
            "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]|[\\p{L}\\p{N}\\p{M}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]+");

    private static final int MAX_LENGTH = 100;

    private SearchWords() {}

    static Set<String> of(String text) {
        Set<String> words = new LinkedHashSet<>();
        add(text, words);
        return words;
    }

    /** Of both values, their keys too, and of the reason. */
    static Set<String> of(AuditEntry entry) {
        Set<String> words = of(Objects.requireNonNullElse(entry.reason(), ""));
        Stream.of(entry.valueBefore(), entry.valueAfter())
                .filter(Objects::nonNull)
                .forEach(value -> add(value, words));
        return words;
    }

    private static void add(RawJson value, Set<String> words) {
        try (JsonParser parser = Json.parser(value.text())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.PROPERTY_NAME || (token.isScalarValue() && token != JsonToken.VALUE_NULL)) {
                    add(parser.getString(), words);
                }
            }
        }
    }

    private static void add(String text, Set<String> words) {
        Matcher word = WORD.matcher(Names.key(text));
        while (word.find()) {
            words.add(ColumnText.shortened(word.group(), MAX_LENGTH));
        }
    }
}
