package org.labledger.query.run;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.Timestamp;
import org.axonframework.eventhandling.TrackingToken;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.ledger.EventCodec;
import org.labledger.kernel.run.RunEvent.RunAnalysed;
import org.labledger.kernel.run.RunEvent.RunImported;
import org.labledger.kernel.run.Well;
import org.labledger.kernel.verdict.MixVerdict;
import org.labledger.kernel.verdict.Verdict;
import org.labledger.query.views.ColumnText;
import org.labledger.query.views.ViewsConfiguration;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(ViewsConfiguration.PROCESSOR)
class RunProjection {

    private final JdbcClient db;

    RunProjection(@Qualifier("views") JdbcClient db) {
        this.db = db;
    }

    @EventHandler
    void on(RunImported event, TrackingToken token, @Timestamp Instant recordedAt) {
        List<Well> wells = event.run().wells();
        db.sql("""
                insert into views.run (id, site, position, name, instrument, run_at, imported_at, wells, samples, imported)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .param(event.runId())
                .param(event.site().value())
                .param(token.position().orElseThrow())
                .param(ColumnText.of(event.name()))
                .param(ColumnText.ofNullable(event.run().instrument()))
                .param(event.runAt().atOffset(ZoneOffset.UTC))
                .param(recordedAt.atOffset(ZoneOffset.UTC))
                .param(wells.size())
                .param(keys(wells.stream().map(Well::sample).filter(Objects::nonNull)))
                .param(EventCodec.encode(event))
                .update();
    }

    @EventHandler
    void on(RunAnalysed event) {
        Verdict verdict = event.verdict();
        db.sql("insert into views.analysis (site, run_id, number, analysed) values (?, ?, ?, ?)")
                .params(event.site().value(), event.runId(), event.number(), EventCodec.encode(event))
                .update();
        db.sql("""
                update views.run set analysis = ?, status = ?, kit_version = ?, mixes = ?, mix_keys = ?, error_codes = ?
                where id = ?""")
                .param(event.number())
                .param(verdict.status().word())
                .param(event.versions().kitVersion())
                .param(ColumnText.arrayOf(
                        verdict.mixes().stream().map(MixVerdict::mix).toList()))
                .param(keys(verdict.mixes().stream().map(MixVerdict::mix)))
                .param(ColumnText.arrayOf(verdict.allErrorCodes()))
                .param(event.runId())
                .update();
    }

    private static String[] keys(Stream<String> names) {
        return ColumnText.arrayOf(names.map(Names::key).distinct().toList());
    }
}
