package org.labledger.query.run;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.run.RunReport;
import org.labledger.kernel.run.UploadedFiles;
import org.labledger.query.replay.Replay;
import org.labledger.query.run.RunQueries.FindRun;
import org.labledger.query.run.RunQueries.ListRuns;
import org.labledger.query.run.RunQueries.RunPage;
import org.labledger.query.run.RunQueries.StoredRun;
import org.labledger.query.views.PageParameters;
import org.labledger.query.views.Queries;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/runs")
@Tag(name = "Runs")
public class RunReadEndpoints {

    private final Queries queries;
    private final UploadedFiles files;

    private final Replay replay;

    RunReadEndpoints(Queries queries, UploadedFiles files, Replay replay) {
        this.queries = queries;
        this.files = files;
        this.replay = replay;
    }

    @GetMapping
    @Needs(Permission.READ_RUNS)
    @Operation(summary = "List runs, the latest run time first")
    public RunPage listRuns(Caller caller, RunFilters filters, PageParameters page) {
        return queries.ask(new ListRuns(caller, filters, page.paging()), RunPage.class);
    }

    @GetMapping("/{id}")
    @Needs(Permission.READ_RUNS)
    @Operation(summary = "Show a run with its latest verdict, or with that of an earlier analysis")
    public RunReport getRun(
            Caller caller,
            @PathVariable UUID id,
            @RequestParam @Nullable Integer analysis,
            @Parameter(description = "false leaves the readings out, which is quicker")
                    @RequestParam(defaultValue = "true")
                    boolean curves,
            @RequestParam(name = "as_of") @Nullable String asOf) {
        if (asOf != null) {
            Field.either("as_of", "analysis", analysis);
            Replay.PastRun past = replay.run(caller, id, asOf).orElseThrow(() -> Replay.notYet("verdict"));
            return past.report(
                    curves ? files.withCurves(past.imported()) : past.imported().run());
        }
        StoredRun run = queries.ask(new FindRun(caller, id, analysis), StoredRun.class);
        return run.report(
                curves ? files.withCurves(run.imported()) : run.imported().run());
    }
}
