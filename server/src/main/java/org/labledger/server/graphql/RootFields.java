package org.labledger.server.graphql;

import graphql.schema.DataFetcher;
import graphql.schema.FieldCoordinates;
import graphql.schema.GraphQLCodeRegistry;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLSchemaElement;
import graphql.schema.GraphQLTypeVisitorStub;
import graphql.util.TraversalControl;
import graphql.util.TraverserContext;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.node.NodeRole;
import org.labledger.server.http.ViewWaits;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.graphql.data.method.annotation.SchemaMapping;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Controller;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** Puts what REST does around an endpoint around each query, mutation and subscription, and wires the other fields. */
@Component
class RootFields extends GraphQLTypeVisitorStub {

    static final String CALLER = "caller";

    /** A flag in a request's context, which is set when its first field begins. */
    static final String BEGUN = "begun";

    /** In a request's context once it has waited for the views in vain, so that its other fields do not each wait too. */
    static final String VIEWS_BEHIND = "views_behind";

    private static final Set<String> ROOTS = Set.of("Query", "Mutation", "Subscription");

    private final ApplicationContext beans;
    private final ViewWaits waits;
    private final NodeRole node;

    RootFields(ApplicationContext beans, ViewWaits waits, NodeRole node) {
        this.beans = beans;
        this.waits = waits;
        this.node = node;
    }

    @Override
    public TraversalControl visitGraphQLObjectType(
            GraphQLObjectType type, TraverserContext<GraphQLSchemaElement> context) {
        GraphQLCodeRegistry.Builder fetchers = context.getVarFromParents(GraphQLCodeRegistry.Builder.class);
        for (GraphQLFieldDefinition field : type.getFieldDefinitions()) {
            FieldCoordinates place = FieldCoordinates.coordinates(type, field);
            if (ROOTS.contains(type.getName())) {
                Runnable served = type.getName().equals("Mutation") ? node::requireCommands : node::requireQueries;
                fetchers.dataFetcher(
                        place, guarded(served, needsOf(field.getName()), fetchers.getDataFetcher(place, field)));
            } else if (!type.getName().startsWith("__")) {
                fetchers.dataFetcher(place, JsonField.of(field));
            }
        }
        return TraversalControl.CONTINUE;
    }

    private DataFetcher<?> guarded(Runnable served, Permission needed, DataFetcher<?> controller) {
        return field -> {
            Caller caller = Objects.requireNonNull(field.getGraphQlContext().get(CALLER));
            Objects.requireNonNull(field.getGraphQlContext().<AtomicBoolean>get(BEGUN))
                    .set(true);
            served.run();
            caller.require(needed);
            String behind = field.getGraphQlContext().get(VIEWS_BEHIND);
            if (behind != null) {
                throw new Refusal(Refusal.Kind.UNAVAILABLE, VIEWS_BEHIND, behind);
            }
            waits.beforeRead(Objects.toString(field.<Object>getArgument("minPosition"), null));
            Object answer = controller.get(field);
            if (answer instanceof Flux<?> events) {
                return events.map(RootFields::asJson);
            }
            if (answer == null || answer instanceof Mono) {
                // Spring hands on a controller's exception as a Mono.
                return answer;
            }
            waits.afterWrite(answer);
            return asJson(answer);
        };
    }

    private static JsonNode asJson(Object answer) {
        return Json.MAPPER.valueToTree(answer);
    }

    /** The server does not start with a root field that names no permission. */
    private Permission needsOf(String field) {
        return beans.getBeansWithAnnotation(Controller.class).values().stream()
                .flatMap(controller -> Arrays.stream(controller.getClass().getDeclaredMethods()))
                .filter(method -> method.getName().equals(field)
                        && AnnotatedElementUtils.hasAnnotation(method, SchemaMapping.class))
                .flatMap(method -> Stream.ofNullable(method.getAnnotation(Needs.class)))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException("The GraphQL field " + field + " has no method with @Needs"))
                .value();
    }
}
