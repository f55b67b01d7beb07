package org.labledger.query.qc;

import graphql.schema.DataFetchingEnvironment;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.input.Arguments;
import org.springframework.graphql.data.method.annotation.Argument;
import org.springframework.graphql.data.method.annotation.ContextValue;
import org.springframework.graphql.data.method.annotation.QueryMapping;
import org.springframework.stereotype.Controller;

@Controller
class QcGraph {

    record Charts(List<Chart> charts, boolean truncated) {}

    private final QcEndpoints endpoints;

    QcGraph(QcEndpoints endpoints) {
        this.endpoints = endpoints;
    }

    @QueryMapping
    @Needs(Permission.READ_RUNS)
    List<QcQueries.SeriesSummary> qcSeries(@ContextValue Caller caller, @Argument @Nullable String site) {
        return endpoints.listSeries(caller, site).data();
    }

    @QueryMapping
    @Needs(Permission.READ_RUNS)
    Charts qcCharts(@ContextValue Caller caller, DataFetchingEnvironment field) {
        QcQueries.Charts found =
                endpoints.getCharts(caller, Arguments.asParameters(field.getArguments(), SeriesChoice.class));
        return new Charts(found.data(), found.truncated());
    }
}
