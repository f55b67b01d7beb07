package org.labledger.command.run;

import java.util.Objects;
import java.util.UUID;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;
import org.labledger.command.run.RunCommand.AnalyseRun;
import org.labledger.command.run.RunCommand.ImportRun;
import org.labledger.kernel.ledger.Origin;
import org.labledger.kernel.run.PcrRun;
import org.labledger.kernel.run.RunEvent.RunAnalysed;
import org.labledger.kernel.run.RunEvent.RunImported;
import org.labledger.kernel.run.RunReport;

/**
 * A run is imported and analysed in one step. It can be analysed again under a later kit or catalog; each earlier
 * verdict stays in the ledger.
 */
@Aggregate
class Run {

    @AggregateIdentifier
    @Nullable
    String stream;

    private @Nullable RunImported imported;
    private @Nullable RunAnalysed latest;

    static String streamOf(UUID runId) {
        return "run/" + runId;
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    RunReport handle(ImportRun command, RunRegister register, FileStore files, Analyst analyst) {
        RunImported event = new RunImported(
                command.site(), command.runId(), command.upload(), command.run().withoutCurves());
        register.add(event);
        RunAnalysed analysed = analyst.analyse(command.lab(), event, command.run(), null);
        files.keep(event, command.files());
        AggregateLifecycle.apply(event);
        AggregateLifecycle.apply(analysed);
        return RunReport.of(event, command.run(), analysed);
    }

    @CommandHandler
    RunReport handle(AnalyseRun command, @MetaDataValue(Origin.KEY) Origin origin, FileStore files, Analyst analyst) {
        origin.requireReason("analyse a run again");
        RunImported source = Objects.requireNonNull(imported);
        PcrRun run = files.withCurves(source);
        RunAnalysed analysed = analyst.analyse(command.lab(), source, run, latest);
        AggregateLifecycle.apply(analysed);
        return RunReport.of(source, run, analysed);
    }

    @EventSourcingHandler
    void on(RunImported event) {
        stream = streamOf(event.runId());
        imported = event;
    }

    @EventSourcingHandler
    void on(RunAnalysed event) {
        latest = event;
    }
}
