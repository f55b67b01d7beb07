package org.labledger.server.pages.frame;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.json.RawJson;
import org.labledger.query.views.Differences;
import tools.jackson.databind.JsonNode;

/** One row of a field-by-field difference. A side is null where the field had no value. */
public record FieldChange(
        String field, @Nullable String before, @Nullable String after) {
    /** Where an object appears or goes, each of its fields is a row. */
    public static List<FieldChange> between(@Nullable RawJson before, @Nullable RawJson after) {
        return rowsAt("", before, after).toList();
    }

    private static Stream<FieldChange> rowsAt(String outer, @Nullable RawJson before, @Nullable RawJson after) {
        return Differences.between(treeOf(before, after), treeOf(after, before)).data().stream()
                .flatMap(one -> {
                    String path = outer.isEmpty() ? one.path() : outer + "." + one.path();
                    boolean isWhole = (one.before() == null && hasFields(one.after()))
                            || (one.after() == null && hasFields(one.before()));
                    return isWhole
                            ? rowsAt(path, one.before(), one.after())
                            : Stream.of(new FieldChange(path, plain(one.before()), plain(one.after())));
                });
    }

    /** A missing value stands in as an empty object where the other is one. */
    private static JsonNode treeOf(@Nullable RawJson value, @Nullable RawJson other) {
        if (value != null) {
            return value.tree();
        }
        return hasFields(other) ? Json.MAPPER.createObjectNode() : Json.MAPPER.nullNode();
    }

    private static boolean hasFields(@Nullable RawJson value) {
        return value != null && value.text().startsWith("{\"");
    }

    private static @Nullable String plain(@Nullable RawJson value) {
        return value == null ? null : value.plain();
    }
}
