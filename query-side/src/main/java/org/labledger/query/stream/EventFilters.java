package org.labledger.query.stream;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.QueryParameters;

/** Which events are wanted. Several values of one filter mean any of them. */
record EventFilters(
        @Schema(description = "The id of the last event that the client has, or latest. Default: 0, the beginning")
        @Nullable
        String after,

        @Schema(description = "Default: all the caller's sites")
        List<String> site,

        @Schema(description = "org.labledger.run.released.v1, run.released or run.*")
        List<String> type,

        @Schema(description = "The same as type") List<String> types)
        implements QueryParameters {

    boolean startsNow() {
        return "latest".equals(after);
    }

    Set<String> typeNames() {
        return EventTypes.matching(Stream.concat(type.stream(), types.stream()).toList());
    }

    /** A client that reconnects sends the address of its first request, so the header outranks the parameter. */
    EventFilters resumedAt(@Nullable String lastEventId) {
        if (lastEventId == null || lastEventId.isEmpty()) {
            return this;
        }
        Field.wholeNumber("Last-Event-ID", lastEventId, 0, Long.MAX_VALUE);
        return new EventFilters(lastEventId, site, type, types);
    }
}
