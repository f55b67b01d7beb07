package org.labledger.query.stream;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Refusal;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/events")
@Tag(name = "Streams")
class EventEndpoints {

    private static final int MAX_LIMIT = 1000;

    private final Feed feed;
    private final OpenStreams streams;
    private final Credentials.Keeper credentials;

    EventEndpoints(Feed feed, OpenStreams streams, Credentials.Keeper credentials) {
        this.feed = feed;
        this.streams = streams;
        this.credentials = credentials;
    }

    @GetMapping
    @Needs(Permission.FOLLOW_STREAM)
    @Operation(summary = "List events as CloudEvents, oldest first")
    Feed.Page listEvents(
            Caller caller,
            EventFilters filters,
            @RequestParam(defaultValue = "100") String limit,
            HttpServletRequest request) {
        int size = (int) Field.wholeNumber("limit", limit, 1, MAX_LIMIT);
        return feed.page(caller, credentials.keep(caller, request), filters, size);
    }

    @GetMapping("/stream")
    @Needs(Permission.FOLLOW_STREAM)
    @Operation(
            summary = "Follow the same events as server-sent events",
            responses =
                    @ApiResponse(
                            responseCode = "200",
                            description = "Each message has a position as its id and a CloudEvent as its data",
                            content = @Content(mediaType = MediaType.TEXT_EVENT_STREAM_VALUE)))
    void followEvents(
            Caller caller,
            EventFilters filters,
            @RequestHeader(name = "Last-Event-ID") @Nullable String lastEventId,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        EventFilters asked = filters.resumedAt(lastEventId);
        String start = Long.toString(feed.startOf(caller, asked));
        Flux<byte[]> messages = feed.follow(caller, credentials.keep(caller, request), asked.resumedAt(start))
                .map(EventEndpoints::messages)
                .onErrorResume(Refusal.class, ended -> Mono.just(SseWriter.comment("end " + ended.code())));
        if (asked.startsNow()) {
            // Without an id to come back with, a client that is cut off before its first event would start anew.
            messages = messages.startWith(Mono.just(("id: " + start + "\n\n").getBytes(StandardCharsets.UTF_8)));
        }
        streams.open(caller, messages, request, response);
    }

    /** They have no event name, so that a browser's EventSource hands every type to onmessage. */
    private static byte[] messages(List<CloudEvent> events) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (CloudEvent event : events) {
            text.writeBytes(("id: " + event.id() + "\ndata: ").getBytes(StandardCharsets.UTF_8));
            text.writeBytes(event.toJson());
            text.write('\n');
            text.write('\n');
        }
        return text.toByteArray();
    }
}
