package org.labledger.kernel.input;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.json.Json;

/** Turns the arguments of a GraphQL field, which are in camelCase, into the records that REST fills. */
public final class Arguments {

    /** As much as the request line of REST can hold. */
    private static final int MAX_FILTER_CHARACTERS = 32 * 1024;

    private Arguments() {}

    public static String snakeCase(String name) {
        return name.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }

    /** An input object, or a list of them, as a request's body. */
    public static <T> T asBody(String what, Object input, Class<T> type) {
        return StrictJson.bind(what, Json.MAPPER.valueToTree(renamed(input)), type);
    }

    /** An input object as a query string. Null and empty values count as none. */
    public static <T extends QueryParameters> T asParameters(@Nullable Map<String, Object> input, Class<T> type) {
        Map<String, List<String>> given = new HashMap<>();
        if (input != null) {
            input.forEach((name, value) -> given.put(snakeCase(name), texts(value)));
        }
        if (given.values().stream()
                        .flatMap(List::stream)
                        .mapToLong(String::length)
                        .sum()
                > MAX_FILTER_CHARACTERS) {
            throw Refusal.tooLarge("The filters may have " + MAX_FILTER_CHARACTERS + " characters together.");
        }
        return QueryParameters.bind(type, name -> given.getOrDefault(name, List.of()));
    }

    /** An id that cannot be one names nothing, like any other id that does not exist. */
    public static UUID asId(String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException e) {
            throw Refusal.notFound("not_found", "There is nothing with the id " + Refusal.quote(text) + ".");
        }
    }

    private static List<String> texts(@Nullable Object value) {
        Stream<?> values = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
        return values.map(String::valueOf).filter(text -> !text.isEmpty()).toList();
    }

    private static @Nullable Object renamed(@Nullable Object input) {
        if (input instanceof Map<?, ?> fields) {
            Map<String, @Nullable Object> copy = new LinkedHashMap<>();
            fields.forEach((name, value) -> copy.put(snakeCase(String.valueOf(name)), renamed(value)));
            return copy;
        }
        return input instanceof List<?> items
                ? items.stream().map(Arguments::renamed).toList()
                : input;
    }
}
