package org.labledger.kernel.audit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.json.ExactTree;
import org.labledger.kernel.json.Json;
import tools.jackson.databind.JsonNode;

/** Works out which fields a change touched. */
public final class ChangedFields {

    private ChangedFields() {}

    /** The top-level keys whose values differ, sorted. A key that one side lacks counts as null there. */
    public static List<String> between(@Nullable JsonNode before, @Nullable JsonNode after) {
        JsonNode old = before == null ? Json.MAPPER.nullNode() : before;
        JsonNode now = after == null ? Json.MAPPER.nullNode() : after;
        Set<String> changed = new TreeSet<>();
        for (Map.Entry<String, JsonNode> field : old.properties()) {
            if (!ExactTree.same(
                    field.getValue(), Objects.requireNonNullElse(now.get(field.getKey()), Json.MAPPER.nullNode()))) {
                changed.add(field.getKey());
            }
        }
        for (String key : now.propertyNames()) {
            if (!old.has(key) && now.hasNonNull(key)) {
                changed.add(key);
            }
        }
        return List.copyOf(changed);
    }
}
