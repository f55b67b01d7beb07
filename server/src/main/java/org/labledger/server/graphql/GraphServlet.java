package org.labledger.server.graphql;

import graphql.ExecutionResult;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.input.Refusal;
import org.labledger.query.stream.Credentials;
import org.labledger.query.stream.OpenStreams;
import org.labledger.server.http.Problem;
import org.labledger.server.http.ViewWaits;
import org.labledger.server.signin.Callers;
import org.reactivestreams.Publisher;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * GraphQL over HTTP, with subscriptions as server-sent events. Spring's own handlers read a body of any size, round its
 * numbers, and block a thread on a slow subscriber.
 */
@Component
@SuppressWarnings("serial") // A servlet is Serializable by inheritance alone.
class GraphServlet extends HttpServlet {

    private static final String GRAPHQL_JSON = "application/graphql-response+json";

    private static final Set<String> PARAMETERS = Set.of("site", ViewWaits.MIN_POSITION);

    private final GraphService service;
    private final GraphErrors errors;
    private final Callers callers;
    private final ViewWaits waits;
    private final Credentials.Keeper keeper;
    private final OpenStreams streams;

    GraphServlet(
            GraphService service,
            GraphErrors errors,
            Callers callers,
            ViewWaits waits,
            Credentials.Keeper keeper,
            OpenStreams streams) {
        this.service = service;
        this.errors = errors;
        this.callers = callers;
        this.waits = waits;
        this.keeper = keeper;
        this.streams = streams;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (!request.getMethod().equals("POST")) {
            response.setHeader(HttpHeaders.ALLOW, "POST");
            new Problem(405, "method_not_allowed", "Send GraphQL with POST.", Map.of()).writeTo(request, response);
            return;
        }
        try {
            answer(request, response);
        } catch (RuntimeException failure) {
            Problem problem = Problem.of(failure);
            callers.noteIfRefused(request, problem);
            problem.writeTo(request, response);
        }
    }

    private void answer(HttpServletRequest request, HttpServletResponse response) throws IOException {
        // The body comes first. Tomcat would take one that curl has labelled as a form for parameters.
        GraphRequest asked = GraphRequest.read(request.getInputStream());
        request.getParameterMap().forEach((name, values) -> {
            if (!PARAMETERS.contains(name) || values.length > 1) {
                throw Refusal.malformed(
                        "unknown_parameter",
                        "This route takes site and min_position once each, not " + Refusal.quote(name) + ".");
            }
        });
        String site = request.getParameter("site");
        Caller signedIn = Callers.find(request).orElseThrow();
        Stream.ofNullable(site).filter(name -> !name.isEmpty()).forEach(signedIn::site);
        Caller caller = within(site, signedIn);
        Credentials credentials = keeper.keep(signedIn, request);
        waits.beforeRead(request.getParameter(ViewWaits.MIN_POSITION));

        ExecutionResult result =
                service.run(asked, caller, () -> credentials.recheck().map(now -> within(site, now)));

        String accept = Objects.requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), "*/*");
        boolean takesStream = accept.contains(MediaType.TEXT_EVENT_STREAM_VALUE);
        if (result.getData() instanceof Publisher<?> results) {
            if (!takesStream && accept.contains("json")) {
                throw Refusal.malformed(
                        "stream_required", "A subscription needs the header Accept: text/event-stream.");
            }
            streams.open(caller, messages(caller, results), request, response);
        } else if (takesStream && !accept.contains("json")) {
            response.setContentType("text/event-stream;charset=UTF-8");
            GraphMessages.writeNext(GraphErrors.answer(result), response.getOutputStream());
            response.getOutputStream().write(GraphMessages.complete());
        } else {
            boolean byStatus = accept.contains(GRAPHQL_JSON);
            response.setStatus(byStatus && !result.isDataPresent() ? 400 : 200);
            response.setContentType(byStatus ? GRAPHQL_JSON : MediaType.APPLICATION_JSON_VALUE);
            GraphMessages.write(GraphErrors.answer(result), response.getOutputStream());
        }
    }

    /** With the site parameter, the whole request is that of a caller who has no other site. */
    private static Caller within(@Nullable String site, Caller caller) {
        return site == null || site.isEmpty()
                ? caller
                : new Caller(
                        caller.username(),
                        caller.email(),
                        caller.roles(),
                        caller.sites().stream()
                                .filter(own -> Names.same(own.name().value(), site))
                                .toList(),
                        caller.channel());
    }

    private Flux<byte[]> messages(Caller caller, Publisher<?> results) {
        return Flux.from(results)
                .map(result -> GraphErrors.answer((ExecutionResult) result))
                .onErrorResume(failure -> Mono.just(errors.ending(caller, failure)))
                .map(GraphMessages::next)
                .concatWithValues(GraphMessages.complete());
    }
}
