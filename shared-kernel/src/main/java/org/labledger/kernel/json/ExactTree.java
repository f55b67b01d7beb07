package org.labledger.kernel.json;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.POJONode;
import tools.jackson.databind.util.RawValue;

/** A JSON tree whose numbers are kept as they were written. */
public final class ExactTree {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private ExactTree() {}

    /**
     * Reads the value at the parser's current token.
     *
     * @param beforeEachValue may refuse to go on
     */
    public static JsonNode read(JsonParser parser, Runnable beforeEachValue) {
        beforeEachValue.run();
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                ObjectNode object = NODES.objectNode();
                for (String key = parser.nextName(); key != null; key = parser.nextName()) {
                    parser.nextToken();
                    object.set(key, read(parser, beforeEachValue));
                }
                yield object;
            }
            case START_ARRAY -> {
                ArrayNode array = NODES.arrayNode();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(read(parser, beforeEachValue));
                }
                yield array;
            }
            case VALUE_STRING -> NODES.stringNode(parser.getString());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> NODES.rawValueNode(new RawValue(parser.getString()));
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }

    /** The text of a string or a number; null for anything else. */
    public static @Nullable String scalar(JsonNode node) {
        if (node instanceof POJONode number && number.getPojo() instanceof RawValue written) {
            return written.rawValue().toString();
        }
        return node.isString() || node.isNumber() ? node.asString() : null;
    }

    /** Whether two trees say the same: 25 and 25.0 do, and the order of keys does not matter. */
    public static boolean same(JsonNode first, JsonNode second) {
        return first.equals((one, other) -> one.equals(other) || sameNumber(one, other) ? 0 : 1, second);
    }

    private static boolean sameNumber(JsonNode one, JsonNode other) {
        String first = one.isString() ? null : scalar(one);
        String second = other.isString() ? null : scalar(other);
        try {
            return first != null && second != null && new BigDecimal(first).compareTo(new BigDecimal(second)) == 0;
        } catch (NumberFormatException exponentOutOfRange) {
            return false;
        }
    }
}
