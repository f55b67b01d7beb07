package org.labledger.command.submission;

import java.io.Reader;
import java.util.function.BiConsumer;
import org.labledger.kernel.input.JsonInText;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.input.StrictJson;
import org.labledger.kernel.json.ExactTree;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads a body of one entry, a list of them or NDJSON, holding one entry in memory at a time. */
final class EntryReader {

    static final int MAX_BODY_BYTES = 32 * 1024 * 1024;

    private static final int MAX_ENTRIES = 50_000;
    private static final int MAX_ENTRY_CHARACTERS = 4 * 1024 * 1024;

    private EntryReader() {}

    /** Whatever is refused about an entry, by the reading or by the action, is named by the entry's index. */
    static void forEach(Reader body, BiConsumer<Integer, ObjectNode> action) {
        int index = 0;
        try (JsonParser parser = StrictJson.parser(body)) {
            boolean inList = parser.nextToken() == JsonToken.START_ARRAY;
            JsonToken token = inList ? parser.nextToken() : parser.currentToken();
            for (; token != null && token != JsonToken.END_ARRAY; token = parser.nextToken(), index++) {
                if (index == MAX_ENTRIES) {
                    throw Refusal.tooLarge("A request may hold " + MAX_ENTRIES + " entries.");
                }
                if (token != JsonToken.START_OBJECT) {
                    throw Refusal.invalid("invalid_field", "An entry must be a JSON object.");
                }
                action.accept(index, (ObjectNode) value(parser));
            }
            if (inList && parser.nextToken() != null) {
                throw Refusal.malformed("malformed_json", "More follows the end of the list.");
            }
        } catch (JacksonException e) {
            throw about(index, StrictJson.explain("The body", e));
        } catch (Refusal refusal) {
            throw about(index, refusal);
        }
        if (index == 0) {
            throw Refusal.invalid("no_entries", "The body holds no entry.");
        }
    }

    private static JsonNode value(JsonParser parser) {
        long start = parser.currentLocation().getCharOffset();
        int[] values = {0};
        JsonNode value = ExactTree.read(parser, () -> {
            values[0]++;
            requireSmall(parser.currentLocation().getCharOffset() - start, values[0]);
        });
        requireSmall(parser.currentLocation().getCharOffset() - start, 0);
        return value;
    }

    static Refusal about(int index, Refusal refusal) {
        Refusal named = new Refusal(refusal.kind(), refusal.code(), "Entry [" + index + "]: " + refusal.getMessage())
                .with("index", index);
        refusal.facts().forEach(named::with);
        return named;
    }

    private static void requireSmall(long characters, int values) {
        if (characters > MAX_ENTRY_CHARACTERS || values > JsonInText.MAX_VALUES) {
            throw Refusal.tooLarge("An entry may have " + MAX_ENTRY_CHARACTERS + " characters and "
                    + JsonInText.MAX_VALUES + " values.");
        }
    }
}
