package org.labledger.query.audit;

import graphql.schema.DataFetchingEnvironment;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.audit.AuditEntry;
import org.labledger.kernel.input.Arguments;
import org.labledger.query.views.NodePage;
import org.springframework.graphql.data.method.annotation.Argument;
import org.springframework.graphql.data.method.annotation.ContextValue;
import org.springframework.graphql.data.method.annotation.QueryMapping;
import org.springframework.stereotype.Controller;

@Controller
class AuditGraph {

    /** An answer is held whole, so all the pages of one request share this. Each still has its first entry. */
    private static final long MAX_BYTES = 8L * 1024 * 1024;

    record State(@Nullable Object state) {}

    private final AuditEndpoints endpoints;
    private final Entries entries;

    AuditGraph(AuditEndpoints endpoints, Entries entries) {
        this.endpoints = endpoints;
        this.entries = entries;
    }

    @QueryMapping
    @Needs(Permission.READ_TRAIL)
    NodePage<AuditEntry> audits(
            @ContextValue Caller caller,
            @Argument @Nullable Integer first,
            @Argument @Nullable String after,
            DataFetchingEnvironment field) {
        AuditFilters filters = Arguments.asParameters(field.getArgument("filter"), AuditFilters.class);
        AtomicLong room = Objects.requireNonNull(
                field.getGraphQlContext().computeIfAbsent(AuditGraph.class, key -> new AtomicLong(MAX_BYTES)));
        Entries.Page page = endpoints.listEntries(caller, filters, NodePage.asked(first, after));
        for (int size = fitting(page, room.get()); size < page.data().size(); size = fitting(page, room.get())) {
            page = endpoints.listEntries(caller, filters, NodePage.asked(size, after));
        }
        room.addAndGet(-page.data().stream().mapToLong(Entries.Found::bytes).sum());
        return NodePage.of(entries.whole(caller, page.data()), page.meta());
    }

    @QueryMapping
    @Needs(Permission.READ_TRAIL)
    State entity(
            @ContextValue Caller caller,
            @Argument String type,
            @Argument String id,
            @Argument @Nullable String site,
            @Argument @Nullable String asOf) {
        return new State(endpoints
                .getEntity(caller, type, id, site, asOf, NodePage.asked(1, null))
                .state());
    }

    private static int fitting(Entries.Page page, long room) {
        int count = 0;
        long bytes = 0;
        for (Entries.Found found : page.data()) {
            bytes += found.bytes();
            count += bytes <= room ? 1 : 0;
        }
        return Math.max(1, count);
    }
}
