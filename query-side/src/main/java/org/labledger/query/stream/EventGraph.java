package org.labledger.query.stream;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.springframework.graphql.data.method.annotation.Argument;
import org.springframework.graphql.data.method.annotation.ContextValue;
import org.springframework.graphql.data.method.annotation.SubscriptionMapping;
import org.springframework.stereotype.Controller;
import reactor.core.publisher.Flux;

@Controller
class EventGraph {

    private final Feed feed;

    EventGraph(Feed feed) {
        this.feed = feed;
    }

    @SubscriptionMapping
    @Needs(Permission.FOLLOW_STREAM)
    Flux<CloudEvent> events(
            @ContextValue Caller caller,
            @ContextValue Credentials credentials,
            @Argument @Nullable String after,
            @Argument @Nullable List<String> sites,
            @Argument @Nullable List<String> types) {
        EventFilters filters = new EventFilters(
                after,
                sites == null ? List.of() : sites.stream().distinct().toList(),
                List.of(),
                types == null ? List.of() : types);
        // With no prefetch, a batch is read only when the client has taken the one before.
        return feed.follow(caller, credentials, filters).concatMap(Flux::fromIterable, 0);
    }
}
