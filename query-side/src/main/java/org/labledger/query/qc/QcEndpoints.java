package org.labledger.query.qc;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Word;
import org.labledger.kernel.kit.ControlLimits;
import org.labledger.query.views.Period;
import org.labledger.query.views.Queries;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/qc")
@Tag(name = "Quality control")
public class QcEndpoints {

    private final Queries queries;

    QcEndpoints(Queries queries) {
        this.queries = queries;
    }

    @GetMapping("/series")
    @Needs(Permission.READ_RUNS)
    @Operation(summary = "List the control series that have points")
    public QcQueries.SeriesList listSeries(Caller caller, @RequestParam @Nullable String site) {
        return queries.ask(new QcQueries.ListSeries(caller, caller.lab(site).name()), QcQueries.SeriesList.class);
    }

    @GetMapping("/levey-jennings")
    @Needs(Permission.READ_RUNS)
    @Operation(summary = "Show a series: its points, limits, violations and observed statistics for each period")
    public QcQueries.Charts getCharts(Caller caller, SeriesChoice series) {
        return queries.ask(new QcQueries.DrawCharts(caller, series), QcQueries.Charts.class);
    }

    @GetMapping("/proposed-limits")
    @Needs(Permission.READ_RUNS)
    @Operation(summary = "Propose a mean and an SD from the latest accepted points of a series; stores nothing")
    public ProposedLimits proposeLimits(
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

    @GetMapping("/standard-curves")
    @Needs(Permission.READ_RUNS)
    @Operation(summary = "List the standard curves of the latest 50 runs that have one, with their standards")
    public StandardCurves.Curves listStandardCurves(
            Caller caller,
            @RequestParam @Nullable String site,
            @RequestParam @Nullable String from,
            @RequestParam @Nullable String to) {
        Site lab = caller.lab(site);
        return queries.ask(
                new StandardCurves.ListCurves(caller, lab, Period.of(null, from, to, lab.timeZone())),
                StandardCurves.Curves.class);
    }

    @GetMapping("/code-counts")
    @Needs(Permission.READ_RUNS)
    @Operation(summary = "Count error codes by week, mix and instrument, the latest week first")
    public QcQueries.CodeCounts countCodes(Caller caller, CountFilters filters) {
        return queries.ask(new QcQueries.CountCodes(caller, filters), QcQueries.CodeCounts.class);
    }
}
