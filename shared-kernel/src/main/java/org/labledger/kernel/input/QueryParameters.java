package org.labledger.kernel.input;

import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.labledger.kernel.json.Json;

/**
 * A record that holds a route's query parameters, one component for each, named in snake_case on the wire. A component
 * is a {@code String}, or a {@code List<String>} where the parameter may be repeated.
 */
public interface QueryParameters {

    static String nameOf(RecordComponent component) {
        return Arguments.snakeCase(component.getName());
    }

    /** Whether each of a record's parameters may be repeated, in the record's order. */
    private static Map<String, Boolean> repeatableOf(Class<?> type) {
        return ParameterNames.OF_RECORD.get(type);
    }

    static Set<String> namesOf(Class<? extends QueryParameters> type) {
        return new TreeSet<>(repeatableOf(type).keySet());
    }

    /** Fills a record from the values given under each name. */
    static <T> T bind(Class<T> type, Function<String, List<String>> given) {
        Map<String, Object> fields = new HashMap<>();
        repeatableOf(type).forEach((name, repeatable) -> {
            List<String> values = given.apply(name);
            if (repeatable) {
                fields.put(name, values);
            } else if (values.size() > 1) {
                throw Refusal.malformed("invalid_parameter", name + " is given more than once.");
            } else if (!values.isEmpty()) {
                fields.put(name, values.get(0));
            }
        });
        return Json.MAPPER.convertValue(fields, type);
    }
}
