package org.labledger.kernel.input;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.labledger.kernel.json.Json;

/**
 * A record that holds a route's query parameters, one component for each, named in snake_case on the wire. A component
 * is a {@code String}, or a {@code List<String>} where the parameter may be repeated.
 */
public interface QueryParameters {

    static String nameOf(RecordComponent component) {
        return Arguments.snakeCase(component.getName());
    }

    static Set<String> namesOf(Class<? extends QueryParameters> type) {
        return Arrays.stream(type.getRecordComponents())
                .map(QueryParameters::nameOf)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Fills a record from the values given under each name. */
    static <T> T bind(Class<T> type, Function<String, List<String>> given) {
        Map<String, Object> fields = new HashMap<>();
        for (RecordComponent component : type.getRecordComponents()) {
            String name = nameOf(component);
            List<String> values = given.apply(name);
            if (component.getType() == List.class) {
                fields.put(name, values);
            } else if (values.size() > 1) {
                throw Refusal.malformed("invalid_parameter", name + " is given more than once.");
            } else if (!values.isEmpty()) {
                fields.put(name, values.get(0));
            }
        }
        return Json.MAPPER.convertValue(fields, type);
    }
}
