package org.labledger.query.views;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.QueryParameters;
import org.labledger.kernel.json.ExactTree;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.json.RawJson;
import tools.jackson.databind.JsonNode;

/**
 * The values that differ between two states.
 *
 * @param data in the order of the states' fields
 */
public record Differences(List<Difference> data) {

    /** One value. A list's item is named by its code, position or name where it has one: {@code mixes[Flu].rules}. */
    public record Difference(
            String path, @Nullable RawJson before, @Nullable RawJson after) {}

    /** The two moments to compare. */
    public record Between(
            @Schema(description = "A position or an instant") @Nullable
            String since,

            @Schema(description = "A position or an instant; by default, now") @Nullable
            String until)
            implements QueryParameters {

        /** Compares what a function gives for each moment; empty where the thing did not exist. */
        public Differences compare(Function<@Nullable String, Optional<?>> stateAt) {
            return between(treeOf(stateAt.apply(Field.required("since", since))), treeOf(stateAt.apply(until)));
        }
    }

    private static final List<String> NAMING_FIELDS =
            List.of("error_code", "position", "name", "number", "target", "mix", "code");

    /** Where the two are not both objects or lists of named things, there is one difference, with an empty path. */
    public static Differences between(JsonNode before, JsonNode after) {
        List<Difference> found = new ArrayList<>();
        collect("", before, after, found);
        return new Differences(found);
    }

    private static JsonNode treeOf(Optional<?> state) {
        return state.map(value -> RawJson.of(value).tree()).orElseGet(Json.MAPPER::createObjectNode);
    }

    private static void collect(
            String path, @Nullable JsonNode before, @Nullable JsonNode after, List<Difference> found) {
        JsonNode old = before == null ? Json.MAPPER.nullNode() : before;
        JsonNode now = after == null ? Json.MAPPER.nullNode() : after;
        if (ExactTree.same(old, now)) {
            return;
        }
        Optional<String> naming = NAMING_FIELDS.stream()
                .filter(field -> isNamedBy(old, field) && isNamedBy(now, field))
                .findFirst();
        int earlier = found.size();
        if (old.isObject() && now.isObject()) {
            Stream.concat(old.propertyNames().stream(), now.propertyNames().stream())
                    .distinct()
                    .forEach(
                            key -> collect(path.isEmpty() ? key : path + "." + key, old.get(key), now.get(key), found));
            return;
        }
        if (naming.isPresent()) {
            Map<String, JsonNode> olds = byName(old, naming.get());
            Map<String, JsonNode> nows = byName(now, naming.get());
            Stream.concat(olds.keySet().stream(), nows.keySet().stream())
                    .distinct()
                    .forEach(name -> collect(path + "[" + name + "]", olds.get(name), nows.get(name), found));
        }
        // Also where only the order of named items changed, which in a kit can decide a verdict.
        if (found.size() == earlier) {
            found.add(
                    new Difference(path, old.isNull() ? null : RawJson.of(old), now.isNull() ? null : RawJson.of(now)));
        }
    }

    private static boolean isNamedBy(JsonNode list, String field) {
        return list.isArray() && byName(list, field).size() == list.size();
    }

    private static Map<String, JsonNode> byName(JsonNode list, String field) {
        Map<String, JsonNode> items = new LinkedHashMap<>();
        list.forEach(item ->
                Optional.ofNullable(ExactTree.scalar(item.path(field))).ifPresent(name -> items.put(name, item)));
        return items;
    }
}
