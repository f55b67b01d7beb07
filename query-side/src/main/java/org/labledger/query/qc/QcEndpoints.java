package org.labledger.query.qc;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Word;
import org.labledger.kernel.kit.ControlLimits;
import org.labledger.query.views.Queries;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/qc")
@Tag(name = "Quality control")
class QcEndpoints {

    private final Queries queries;

    QcEndpoints(Queries queries) {
        this.queries = queries;
    }

    @GetMapping("/series")
    @Needs(Permission.READ_RUNS)
    @Operation(summary = "List the control series that have points")
    QcQueries.SeriesList listSeries(Caller caller, @RequestParam @Nullable String site) {
        return queries.ask(new QcQueries.ListSeries(caller, caller.lab(site).name()), QcQueries.SeriesList.class);
    }

    @GetMapping("/levey-jennings")
    @Needs(Permission.READ_RUNS)
    @Operation(summary = "Show a series: its points, limits, violations and observed statistics for each period")
    QcQueries.Charts getCharts(Caller caller, SeriesChoice series) {
        return queries.ask(new QcQueries.DrawCharts(caller, series), QcQueries.Charts.class);
    }

    @GetMapping("/proposed-limits")
    @Needs(Permission.READ_RUNS)
    @Operation(summary = "Propose a mean and an SD from the latest accepted points of a series; stores nothing")
    ProposedLimits proposeLimits(
            Caller caller,
            SeriesChoice series,
            @RequestParam(defaultValue = "ct") String measure,
            @RequestParam(defaultValue = "20") String points) {
        int count = (int) Field.wholeNumber("points", points, ProposedLimits.FEWEST_POINTS, QcQueries.MAX_ROWS);
        return queries.ask(
                new QcQueries.ProposeLimits(
                        caller, series, Word.parse(ControlLimits.Measure.class, "measure", measure), count),
                ProposedLimits.class);
    }

    @GetMapping("/code-counts")
    @Needs(Permission.READ_RUNS)
    @Operation(summary = "Count error codes by week, mix and instrument, the latest week first")
    QcQueries.CodeCounts countCodes(Caller caller, CountFilters filters) {
        return queries.ask(new QcQueries.CountCodes(caller, filters), QcQueries.CodeCounts.class);
    }
}
