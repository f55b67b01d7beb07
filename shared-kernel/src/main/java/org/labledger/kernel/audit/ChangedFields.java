package org.labledger.kernel.audit;

import java.util.List;
import java.util.stream.Stream;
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
        return Stream.concat(old.propertyNames().stream(), now.propertyNames().stream())
                .distinct()
                .filter(key -> old.hasNonNull(key) != now.hasNonNull(key)
                        || (old.hasNonNull(key) && !ExactTree.same(old.get(key), now.get(key))))
                .sorted()
                .toList();
    }
}
