package org.labledger.kernel.json;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.StringWriter;
import java.util.regex.Pattern;
import org.labledger.kernel.input.OddCharacters;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;

/**
 * A JSON value that belongs to somebody else, kept as compact text. It is never turned into Java numbers, so 1.10,
 * 1e400 and a number of twenty digits stay as they were sent.
 */
@JsonDeserialize(using = RawJson.Copier.class)
public record RawJson(@JsonValue @JsonRawValue String text) {

    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

    /** Any value that {@link Json} can write. */
    public static RawJson of(Object value) {
        return escaped(Json.MAPPER.writeValueAsString(value));
    }

    /** A lone surrogate can only be inside a string, where its escape means the same and survives UTF-8. */
    private static RawJson escaped(String json) {
        if (!OddCharacters.occurIn(json)) {
            return new RawJson(json);
        }
        return new RawJson(LONE_SURROGATE
                .matcher(json)
                .replaceAll(lone -> "\\\\u" + Integer.toHexString(lone.group().charAt(0))));
    }

    /** The value as people read it: a string without its quotes and escapes, anything else as JSON. */
    public String plain() {
        return text.startsWith("\"") ? Json.MAPPER.readValue(text, String.class) : text;
    }

    public JsonNode tree() {
        try (JsonParser parser = Json.parser(text)) {
            parser.nextToken();
            return ExactTree.read(parser, () -> {});
        }
    }

    /** Reads a value by copying its tokens. */
    public static final class Copier extends ValueDeserializer<RawJson> {

        @Override
        public RawJson deserialize(JsonParser parser, DeserializationContext context) {
            StringWriter text = new StringWriter();
            try (JsonGenerator copy = Json.MAPPER.createGenerator(text)) {
                int depth = 0;
                do {
                    JsonToken token = parser.currentToken();
                    if (token.isNumeric()) {
                        copy.writeNumber(parser.getString());
                    } else {
                        copy.copyCurrentEvent(parser);
                    }
                    depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                } while (depth > 0 && parser.nextToken() != null);
            }
            return escaped(text.toString());
        }
    }
}
