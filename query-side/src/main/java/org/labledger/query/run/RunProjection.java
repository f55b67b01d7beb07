package org.labledger.query.run;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.Timestamp;
import org.axonframework.eventhandling.TrackingToken;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.ledger.EventCodec;
import org.labledger.kernel.run.RunEvent;
import org.labledger.kernel.run.RunEvent.RunAnalysed;
import org.labledger.kernel.run.RunEvent.RunImported;
import org.labledger.kernel.run.SignOff;
import org.labledger.kernel.run.Well;
import org.labledger.kernel.verdict.MixVerdict;
import org.labledger.kernel.verdict.RunStatus;
import org.labledger.kernel.verdict.Verdict;
import org.labledger.kernel.verdict.WellVerdict;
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
        String instrument = event.run().instrument();
        List<Well> wells = event.run().wells();
        db.sql("""
                insert into views.run (id, site, position, name, instrument, run_at, imported_at, wells, samples, imported,
                    sign_off, instrument_key, week)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .param(event.runId())
                .param(event.site().value())
                .param(token.position().orElseThrow())
                .param(ColumnText.of(event.name()))
                .param(ColumnText.ofNullable(instrument))
                .param(event.runAt().atOffset(ZoneOffset.UTC))
                .param(recordedAt.atOffset(ZoneOffset.UTC))
                .param(wells.size())
                .param(keys(wells.stream().map(Well::sample).filter(Objects::nonNull)))
                .param(EventCodec.encode(event))
                .param(Json.MAPPER.writeValueAsBytes(SignOff.NONE))
                .param(instrument == null ? null : ColumnText.of(Names.key(instrument)))
                .param(LocalDate.ofInstant(event.runAt(), event.upload().timeZone())
                        .with(DayOfWeek.MONDAY))
                .update();
    }

    @EventHandler
    void on(RunAnalysed event) {
        Verdict verdict = event.verdict();
        db.sql("insert into views.analysis (site, run_id, number, analysed) values (?, ?, ?, ?)")
                .params(event.site().value(), event.runId(), event.number(), EventCodec.encode(event))
                .update();
        db.sql("""
                update views.run set analysis = ?, status = ?, kit_version = ?, mixes = ?, mix_keys = ?, error_codes = ?,
                    samples = ?
                where id = ?""")
                .param(event.number())
                .param(verdict.status().word())
                .param(event.versions().kitVersion())
                .param(ColumnText.arrayOf(
                        verdict.mixes().stream().map(MixVerdict::mix).toList()))
                .param(keys(verdict.mixes().stream().map(MixVerdict::mix)))
                .param(ColumnText.arrayOf(verdict.allErrorCodes()))
                .param(keys(verdict.wells().stream().map(WellVerdict::sample).filter(Objects::nonNull)))
                .param(event.runId())
                .update();
    }

    @EventHandler
    void on(RunEvent.RunReleased event) {
        signOff(event.runId(), RunStatus.RELEASED, before -> before.with(event.release()));
    }

    /** Only a ready run was released, and reopening it changes no verdict. */
    @EventHandler
    void on(RunEvent.AmendmentOpened event) {
        signOff(event.runId(), RunStatus.READY, before -> before.with(event.amendment()));
    }

    private void signOff(UUID runId, RunStatus status, UnaryOperator<SignOff> change) {
        SignOff before = db.sql("select sign_off from views.run where id = ?")
                .param(runId)
                .query((row, n) -> Json.MAPPER.readValue(row.getBytes(1), SignOff.class))
                .single();
        db.sql("update views.run set status = ?, sign_off = ? where id = ?")
                .params(status.word(), Json.MAPPER.writeValueAsBytes(change.apply(before)), runId)
                .update();
    }

    private static String[] keys(Stream<String> names) {
        return ColumnText.arrayOf(names.map(Names::key).distinct().toList());
    }
}
