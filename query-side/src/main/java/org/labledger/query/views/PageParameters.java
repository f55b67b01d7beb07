package org.labledger.query.views;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.input.QueryParameters;

/** The query parameters that pick a page of a list. */
public record PageParameters(
        @Schema(type = "integer", defaultValue = "1") @Nullable
        String page,

        @Schema(type = "integer", defaultValue = "10", maximum = "1000") @Nullable
        String perPage,

        @Schema(description = "The next_cursor of the page before, in place of page") @Nullable
        String cursor)
        implements QueryParameters {

    public Paging paging() {
        return Paging.of(page, perPage, cursor);
    }
}
