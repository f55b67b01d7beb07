package org.labledger.command.submission;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.labledger.kernel.input.OddCharacters;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.ledger.Sha256;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * The hash by which a resend is told from another entry under the same id. It is stored, so its bytes must not change:
 * each value is followed by a comma, a container is its opening bracket and its members, and keys are sorted, because a
 * resend need not have them in the same order.
 */
final class ContentHash {

    private ContentHash() {}

    static UUID of(String json) {
        try (JsonParser parser = Json.parser(json)) {
            parser.nextToken();
            StringBuilder text = new StringBuilder(json.length());
            append(parser, text);
            return Sha256.shortened(Sha256.ofLines(text.toString()));
        }
    }

    private static void append(JsonParser parser, StringBuilder text) {
        switch (parser.currentToken()) {
            case START_OBJECT -> appendMembers(parser, text.append('{'));
            case START_ARRAY -> {
                text.append('[');
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    append(parser, text);
                }
            }
            case VALUE_STRING -> appendQuoted(parser.getString(), text);
            default -> text.append(parser.getString());
        }
        text.append(',');
    }

    private static void appendMembers(JsonParser parser, StringBuilder text) {
        int start = text.length();
        Map<String, String> members = new TreeMap<>();
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            appendQuoted(key, text);
            parser.nextToken();
            append(parser, text);
            members.put(key, text.substring(start));
            text.setLength(start);
        }
        members.values().forEach(text::append);
    }

    private static void appendQuoted(String value, StringBuilder text) {
        if (OddCharacters.occurIn(value) || value.indexOf('"') >= 0 || value.indexOf('\\') >= 0) {
            text.append(new String(Json.MAPPER.writeValueAsBytes(value), StandardCharsets.UTF_8));
        } else {
            text.append('"').append(value).append('"');
        }
    }
}
