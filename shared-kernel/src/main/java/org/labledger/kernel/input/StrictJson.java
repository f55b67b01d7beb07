package org.labledger.kernel.input;

import java.io.Reader;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.json.SurrogatesUnescaped;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.json.JsonMapper;

/**
 * Reads JSON that users wrote. A repeated key, an unknown field or a value of the wrong kind is refused with its path,
 * never passed over.
 */
public final class StrictJson {

    public static final int MAX_DEPTH = 64;

    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private StrictJson() {}

    /**
     * Parses and binds in one pass, without building a tree.
     *
     * @param what the subject of a refusal, such as "The body"
     */
    public static <T> T read(String what, String text, Class<T> type) {
        return type.cast(read(what, text, (Type) type));
    }

    /** As {@link #read(String, String, Class)}, for a generic type. */
    public static Object read(String what, String text, Type type) {
        if (text.isBlank()) {
            throw Refusal.malformed("malformed_json", what + " is empty; JSON was expected.");
        }
        return refusing(what, () -> MAPPER.<Object>readValue(text, MAPPER.constructType(type)));
    }

    /** A parser with the same limits, for input that is read piece by piece. */
    public static JsonParser parser(Reader text) {
        return MAPPER.createParser(new SurrogatesUnescaped(text));
    }

    /** Binds a tree that was parsed from JSON or YAML. */
    public static <T> T bind(String what, JsonNode tree, Class<T> type) {
        return refusing(what, () -> MAPPER.treeToValue(tree, type));
    }

    private static <T> T refusing(String what, Supplier<@Nullable T> reading) {
        try {
            return Field.required(what, reading.get());
        } catch (JacksonException e) {
            throw explain(what, e);
        } catch (NumberFormatException e) {
            throw Refusal.malformed("malformed_json", what + " holds a number that is out of range.");
        }
    }

    /** The refusal for a failure of the parser. */
    public static Refusal explain(String what, JacksonException e) {
        String path = e.getPath().isEmpty() ? what : pathOf(e);
        if (e.getCause() instanceof Refusal refusal) {
            return refusal;
        }
        if (e instanceof StreamConstraintsException) {
            return Refusal.malformed(
                    "malformed_json",
                    what + " is nested more than " + MAX_DEPTH + " levels deep, or holds an overlong number or text.");
        }
        if (e instanceof UnrecognizedPropertyException unknown) {
            String known = unknown.getKnownPropertyIds().stream()
                    .map(String::valueOf)
                    .sorted()
                    .collect(Collectors.joining(", "));
            return Refusal.invalid("unknown_field", path + " is not a known field. Known here: " + known + ".");
        }
        if (e instanceof MismatchedInputException mismatch
                && !e.getOriginalMessage().startsWith("Trailing token")) {
            return Refusal.invalidField(path, "must be " + kindOf(mismatch.getTargetType()) + ".");
        }
        TokenStreamLocation at = e.getLocation();
        String where =
                at == null || at.getLineNr() < 1 ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        return Refusal.malformed("malformed_json", what + " is not valid JSON" + where + ": " + causeOf(e) + ".");
    }

    private static String causeOf(JacksonException e) {
        String message = e.getOriginalMessage();
        if (message.startsWith("Unexpected end-of-input")) {
            return "it ends too early and may have been cut off";
        }
        if (e.getCause() instanceof NumberFormatException) {
            return "a number is out of range";
        }
        if (message.startsWith("Trailing token")) {
            return "more follows the end of the document";
        }
        // The parser goes on to quote the input, which may be a password, and to name its own settings.
        return message.startsWith("Unrecognized token") ? "a word is not in quotes" : message.split("[:\n]", 2)[0];
    }

    private static String pathOf(JacksonException e) {
        StringBuilder path = new StringBuilder();
        for (JacksonException.Reference step : e.getPath()) {
            String name = step.getPropertyName();
            if (name == null) {
                path.append('[').append(step.getIndex()).append(']');
            } else {
                path.append(path.isEmpty() ? "" : ".").append(name.matches("\\w{1,80}") ? name : Refusal.quote(name));
            }
        }
        return path.toString();
    }

    private static String kindOf(@Nullable Class<?> type) {
        if (type == null) {
            return "of another kind";
        }
        if (type == String.class) {
            return "text";
        }
        if (type == Boolean.class || type == boolean.class) {
            return "true or false";
        }
        if (type == Integer.class || type == Long.class || type == int.class || type == long.class) {
            return "a whole number";
        }
        if (Number.class.isAssignableFrom(type) || type == double.class) {
            return "a number";
        }
        return Collection.class.isAssignableFrom(type) || type.isArray() ? "a list" : "an object";
    }
}
