package org.labledger.command.ledger;

import org.jspecify.annotations.Nullable;

/** The optional body of a request that needs nothing but a reason. */
public record ReasonBody(@Nullable String reason) {

    /** The reason from the body, else from the query. */
    public static @Nullable String either(@Nullable ReasonBody body, @Nullable String parameter) {
        return either(body == null ? null : body.reason(), parameter);
    }

    public static @Nullable String either(@Nullable String field, @Nullable String parameter) {
        return field == null || field.isBlank() ? parameter : field;
    }
}
