package org.labledger.command.run;

import graphql.schema.DataFetchingEnvironment;
import java.util.HashMap;
import java.util.Map;
import org.labledger.command.run.review.ResolutionRequest;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.answer.Saved;
import org.labledger.kernel.answer.Written;
import org.labledger.kernel.input.Arguments;
import org.labledger.kernel.run.RunReport;
import org.springframework.graphql.data.method.annotation.Argument;
import org.springframework.graphql.data.method.annotation.ContextValue;
import org.springframework.graphql.data.method.annotation.MutationMapping;
import org.springframework.stereotype.Controller;

@Controller
class ReviewGraph {

    record Changed(RunReport run, long position) implements Written {

        static Changed of(Saved<RunReport> saved) {
            return new Changed(saved.value(), saved.position());
        }
    }

    private final ReviewEndpoints endpoints;

    ReviewGraph(ReviewEndpoints endpoints) {
        this.endpoints = endpoints;
    }

    @MutationMapping
    @Needs(Permission.REVIEW_RUNS)
    Changed resolveErrorCode(@ContextValue Caller caller, @Argument String runId, DataFetchingEnvironment field) {
        return Changed.of(endpoints.resolveCode(caller, Arguments.asId(runId), body(field, ResolutionRequest.class)));
    }

    @MutationMapping
    @Needs(Permission.APPROVE_AND_RELEASE)
    Changed approveDecision(@ContextValue Caller caller, @Argument String runId, DataFetchingEnvironment field) {
        return Changed.of(endpoints.approveDecision(caller, Arguments.asId(runId), choice(field)));
    }

    @MutationMapping
    @Needs(Permission.APPROVE_AND_RELEASE)
    Changed rejectDecision(@ContextValue Caller caller, @Argument String runId, DataFetchingEnvironment field) {
        return Changed.of(endpoints.rejectDecision(caller, Arguments.asId(runId), choice(field)));
    }

    @MutationMapping
    @Needs(Permission.REVIEW_RUNS)
    Changed withdrawDecision(@ContextValue Caller caller, @Argument String runId, DataFetchingEnvironment field) {
        return Changed.of(endpoints.withdrawDecision(caller, Arguments.asId(runId), choice(field)));
    }

    private static ReviewEndpoints.DecisionChoice choice(DataFetchingEnvironment field) {
        return body(field, ReviewEndpoints.DecisionChoice.class);
    }

    private static <T> T body(DataFetchingEnvironment field, Class<T> type) {
        Map<String, Object> arguments = new HashMap<>(field.getArguments());
        arguments.remove("runId");
        return Arguments.asBody("The arguments", arguments, type);
    }
}
