package org.labledger.command.run;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.labledger.command.analysis.RunHistory;
import org.labledger.command.analysis.SeriesWindow;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.ledger.Sha256;
import org.labledger.kernel.run.Ct;
import org.labledger.kernel.run.RunEvent.RunImported;
import org.labledger.kernel.run.Well;
import org.labledger.kernel.verdict.ChartedPoint;
import org.labledger.kernel.verdict.ControlPoint;
import org.labledger.kernel.verdict.ControlSeries;
import org.labledger.kernel.verdict.SampleTest;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A site's control points and sample tests, seen from one run's place among the others. */
final class StoredHistory implements RunHistory {

    private final JdbcClient db;
    private final RunImported run;
    private final long arrival;
    private final Map<String, Map<String, Optional<SampleTest>>> lastTests = new HashMap<>();

    StoredHistory(JdbcClient db, RunImported run, long arrival) {
        this.db = db;
        this.run = run;
        this.arrival = arrival;
    }

    @Override
    public List<ControlPoint> latestPoints(SeriesWindow window, int limit) {
        return newest(window, "", limit);
    }

    @Override
    public Optional<ControlPoint> unresolvedPoint(SeriesWindow window) {
        return newest(window, " and in_error", 1).stream().findFirst();
    }

    /** Each condition is left out where it does not apply, so that the planner can pick the index that fits. */
    private List<ControlPoint> newest(SeriesWindow window, String condition, int limit) {
        ControlSeries series = window.series();
        Instant since = window.since();
        String instrument = window.instrument();
        String conditions = condition
                + (since == null ? "" : " and run_at >= :since")
                + (instrument == null ? "" : " and instrument = :instrument")
                + (window.quantities() ? " and quantity is not null" : "");
        return here("select * from (select * from ledger.control_point where series = :series and (run_at, arrival) < (:run_at, :arrival)"
                        + conditions
                        + " order by run_at desc, arrival desc, plate_order desc limit :limit) latest order by run_at, arrival, plate_order")
                .param("series", keyOf(series))
                .param("since", since == null ? null : since.atOffset(ZoneOffset.UTC))
                .param("instrument", instrument == null ? null : Names.key(instrument))
                .param("limit", limit)
                .query((row, n) -> new ControlPoint(
                        series,
                        row.getObject("run_id", UUID.class),
                        row.getObject("run_at", OffsetDateTime.class).toInstant(),
                        row.getString("well"),
                        new Ct(row.getBigDecimal("ct")),
                        row.getBigDecimal("quantity")))
                .list();
    }

    /** A rule that asks about one sample will ask about them all, so the whole plate is looked up with the first. */
    @Override
    public Optional<SampleTest> lastTest(String sample, String mix) {
        Map<String, Optional<SampleTest>> ofMix = lastTests.computeIfAbsent(mix, key -> new HashMap<>());
        if (!ofMix.containsKey(Names.key(sample))) {
            List<String> wanted = new ArrayList<>();
            Stream.concat(
                            Stream.of(sample),
                            run.run().wells().stream().map(Well::sample).filter(Objects::nonNull))
                    .forEach(name -> {
                        if (ofMix.putIfAbsent(Names.key(name), Optional.empty()) == null) {
                            wanted.add(name);
                        }
                    });
            here("""
                    select place, result from unnest(cast(:tests as bytea[])) with ordinality wanted (test, place),
                    lateral (select result from ledger.sample_test
                             where test = wanted.test and (run_at, arrival) < (:run_at, :arrival)
                             order by run_at desc, arrival desc limit 1) last""")
                    .param(
                            "tests",
                            wanted.stream().map(name -> keyOf(name, mix)).toArray(byte[][]::new))
                    .query(row -> {
                        ofMix.put(
                                Names.key(wanted.get(row.getInt(1) - 1)),
                                Optional.of(Json.MAPPER.readValue(row.getBytes(2), SampleTest.class)));
                    });
        }
        return Objects.requireNonNull(ofMix.get(Names.key(sample)));
    }

    /** Puts this analysis's points and tests in place of those of the run's last one. */
    void replace(List<ChartedPoint> charted, List<SampleTest> tests) {
        List<ChartedPoint> inSeries = charted.stream()
                .filter(one -> one.standing() != ChartedPoint.Standing.REMOVED)
                .toList();
        List<ControlPoint> points = inSeries.stream().map(ChartedPoint::point).toList();
        here("delete from ledger.control_point where run_id = :run").update();
        here("delete from ledger.sample_test where run_id = :run").update();
        String instrument = run.run().instrument();
        here("""
                insert into ledger.control_point (series, run_at, arrival, plate_order, run_id, instrument, well, ct, quantity, in_error)
                select series, :run_at, :arrival, plate_order, :run, :instrument, well, ct, quantity, in_error
                from unnest(cast(:series as bytea[]), cast(:wells as text[]), cast(:cts as numeric[]),
                            cast(:quantities as numeric[]), cast(:errors as boolean[])) with ordinality as point (series, well, ct, quantity, in_error, plate_order)""")
                .param("instrument", instrument == null ? null : Names.key(instrument))
                .param(
                        "series",
                        points.stream().map(point -> keyOf(point.series())).toArray(byte[][]::new))
                .param("errors", inSeries.stream().map(ChartedPoint::inError).toArray(Boolean[]::new))
                .param("wells", points.stream().map(ControlPoint::well).toArray(String[]::new))
                .param(
                        "cts",
                        points.stream().map(point -> point.ct().toString()).toArray(String[]::new))
                .param(
                        "quantities",
                        points.stream()
                                .map(point -> Objects.toString(point.quantity(), null))
                                .toArray(String[]::new))
                .update();
        here("""
                insert into ledger.sample_test (test, run_at, arrival, run_id, result)
                select test, :run_at, :arrival, :run, result
                from unnest(cast(:tests as bytea[]), cast(:results as bytea[])) as given (test, result)""")
                .param(
                        "results",
                        tests.stream().map(Json.MAPPER::writeValueAsBytes).toArray(byte[][]::new))
                .param(
                        "tests",
                        tests.stream()
                                .map(test -> keyOf(test.sample(), test.mix()))
                                .toArray(byte[][]::new))
                .update();
    }

    /** The runs that follow these points closely enough to be judged on them, in order. A removed point counts too. */
    List<UUID> laterRuns(List<ChartedPoint> charted) {
        return here("""
                select later.run_id
                from (select distinct unnest(cast(:series as bytea[])) as series) own,
                     lateral (select run_id, run_at, arrival from ledger.control_point
                              where series = own.series and (run_at, arrival) > (:run_at, :arrival)
                              order by run_at, arrival, plate_order limit :reach) later
                group by later.run_id, later.run_at, later.arrival order by later.run_at, later.arrival""")
                .param("reach", POINTS_REACHED)
                .param(
                        "series",
                        charted.stream().map(one -> keyOf(one.point().series())).toArray(byte[][]::new))
                .query((row, n) -> row.getObject(1, UUID.class))
                .list();
    }

    private JdbcClient.StatementSpec here(String sql) {
        return db.sql(sql)
                .param("run", run.runId())
                .param("run_at", run.runAt().atOffset(ZoneOffset.UTC))
                .param("arrival", arrival);
    }

    private byte[] keyOf(ControlSeries series) {
        return Sha256.ofLines(
                run.site().value(), Names.key(series.mix()), Names.key(series.target()), Names.key(series.control()));
    }

    private byte[] keyOf(String sample, String mix) {
        return Sha256.ofLines(run.site().value(), Names.key(sample), Names.key(mix));
    }
}
