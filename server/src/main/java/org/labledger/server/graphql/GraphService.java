package org.labledger.server.graphql;

import graphql.ExecutionResult;
import graphql.execution.SubscriptionExecutionStrategy;
import graphql.validation.QueryComplexityLimits;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.labledger.kernel.access.Caller;
import org.labledger.query.stream.Credentials;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.graphql.ExecutionGraphQlService;
import org.springframework.graphql.data.method.annotation.support.AnnotatedControllerConfigurer;
import org.springframework.graphql.execution.DefaultExecutionGraphQlService;
import org.springframework.graphql.execution.GraphQlSource;
import org.springframework.graphql.support.DefaultExecutionGraphQlRequest;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** Runs GraphQL requests against the schema and the features' controllers. */
@Component
class GraphService {

    /** The depth is what the usual introspection query needs. The fields are counted with fragments spread out. */
    private static final QueryComplexityLimits LIMITS =
            QueryComplexityLimits.newLimits().maxDepth(15).maxFieldsCount(1000).build();

    private final ExecutionGraphQlService service;

    GraphService(ApplicationContext beans, RootFields fields, GraphErrors errors) throws IOException {
        AnnotatedControllerConfigurer controllers = new AnnotatedControllerConfigurer();
        controllers.setApplicationContext(beans);
        controllers.afterPropertiesSet();
        this.service = new DefaultExecutionGraphQlService(GraphQlSource.schemaResourceBuilder()
                .schemaResources(
                        new PathMatchingResourcePatternResolver().getResources("classpath*:graphql/*.graphqls"))
                .configureRuntimeWiring(wiring ->
                        wiring.scalar(Scalars.JSON).scalar(Scalars.LONG).scalar(Scalars.DATE_TIME))
                .configureRuntimeWiring(controllers)
                .typeVisitors(List.of(fields))
                .instrumentation(List.of(new CostLimit()))
                .exceptionResolvers(List.of(errors))
                // The transport answers these, because it knows the caller.
                .subscriptionExceptionResolvers(List.of(failure -> Mono.just(List.of())))
                .build());
    }

    /** The data of a subscription's result is a publisher of further results. */
    ExecutionResult run(GraphRequest request, Caller caller, Credentials credentials) {
        DefaultExecutionGraphQlRequest execution = new DefaultExecutionGraphQlRequest(
                request.query(),
                request.operationName(),
                request.variables(),
                null,
                UUID.randomUUID().toString(),
                Locale.ENGLISH);
        execution.configureExecutionInput((input, builder) -> builder.graphQLContext(Map.of(
                        RootFields.CALLER,
                        caller,
                        "credentials",
                        credentials,
                        QueryComplexityLimits.KEY,
                        LIMITS,
                        SubscriptionExecutionStrategy.KEEP_SUBSCRIPTION_EVENTS_ORDERED,
                        true))
                .build());
        return Objects.requireNonNull(service.execute(execution).block()).getExecutionResult();
    }
}
