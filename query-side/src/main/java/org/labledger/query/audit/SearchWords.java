package org.labledger.query.audit;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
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
    private static final Set<Character.UnicodeScript> WORD_EACH =
            EnumSet.of(Character.UnicodeScript.HAN, Character.UnicodeScript.HIRAGANA, Character.UnicodeScript.KATAKANA);

    private static final int MAX_LENGTH = 100;

    private static final int USUAL_ROOM = 128;

    private SearchWords() {}

    static Set<String> of(String text) {
        Set<String> words = new LinkedHashSet<>();
        add(text, words);
        return words;
    }

    /** Of both values, their keys too, and of the reason. */
    static Set<String> of(AuditEntry entry) {
        Set<String> words = new LinkedHashSet<>(USUAL_ROOM);
        add(Objects.requireNonNullElse(entry.reason(), ""), words);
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
        String folded = Names.key(text);
        int start = 0;
        int at = 0;
        while (at < folded.length()) {
            int character = folded.codePointAt(at);
            int next = at + Character.charCount(character);
            boolean alone = character > 0x2E7F && WORD_EACH.contains(Character.UnicodeScript.of(character));
            if (alone || !isInWord(character)) {
                add(folded, start, at, words);
                add(folded, at, alone ? next : at, words);
                start = next;
            }
            at = next;
        }
        add(folded, start, at, words);
    }

    private static boolean isInWord(int character) {
        if (character < 0x80) {
            return (character >= 'a' && character <= 'z') || (character >= '0' && character <= '9');
        }
        if (Character.isLetterOrDigit(character)) {
            return true;
        }
        int type = Character.getType(character);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    private static void add(String text, int start, int end, Set<String> words) {
        if (end > start) {
            // Only a cut can leave something in a word that a column cannot hold: half of a surrogate pair.
            words.add(
                    end - start > MAX_LENGTH
                            ? ColumnText.of(text.substring(start, start + MAX_LENGTH))
                            : text.substring(start, end));
        }
    }
}
