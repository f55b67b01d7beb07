package org.labledger.command.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.labledger.command.catalog.seed.SeedCodes;
import org.labledger.command.kit.document.KitDocuments;
import org.labledger.kernel.catalog.ErrorCode;
import org.labledger.kernel.catalog.ErrorLevel;
import org.labledger.kernel.catalog.ErrorType;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.input.Word;
import org.labledger.kernel.kit.Kit;
import org.labledger.kernel.run.Call;
import org.labledger.kernel.run.Ct;
import org.labledger.kernel.run.Curve;
import org.labledger.kernel.run.Observation;
import org.labledger.kernel.run.PcrRun;
import org.labledger.kernel.run.Task;
import org.labledger.kernel.run.Well;
import org.labledger.kernel.verdict.ControlPoint;
import org.labledger.kernel.verdict.ControlSeries;
import org.labledger.kernel.verdict.SampleTest;

/**
 * A site for tests: a kit, a catalog and the runs analysed so far, one a day.
 *
 * <p>A well is written {@code "PC FluA=25.1 IC=-"}: the sample ({@code -} for none), optionally {@code /task}, then
 * each target's Ct ({@code -} for none). After a Ct may come {@code :call}, {@code /task}, {@code @quantity} and
 * {@code !} for omitted. Wells are numbered A1, A2 and so on.
 */
public final class Lab implements RunHistory {
    private static final Pattern OBSERVATION =
            Pattern.compile("(.+)=([-\\d.]+)(?::(\\w+))?(?:/(\\w+))?(?:@([\\d.]+))?(!)?");

    private final Kit kit;
    private final List<ErrorCode> catalog = new ArrayList<>(SeedCodes.all());
    private final List<ControlPoint> points = new ArrayList<>();
    private final Map<UUID, String> instruments = new HashMap<>();
    private final List<SampleTest> tests = new ArrayList<>();
    private Instant now = Instant.parse("2026-03-02T09:00:00Z");
    private ZoneId zone = ZoneOffset.UTC;
    private String instrument = "QS5-01";
    int historyCalls;

    public Lab(Kit kit) {
        this.kit = kit;
    }

    public static Lab withKit(String yaml) {
        return new Lab(KitDocuments.read(yaml.getBytes(StandardCharsets.UTF_8)));
    }

    /** A kit of one mix, M, from the inside of a YAML flow mapping. */
    static Lab withMix(String mix) {
        return withKit("mixes: [{name: M, " + mix.replace('\n', ' ') + "}]");
    }

    Lab at(String instant, String zoneId) {
        now = Instant.parse(instant);
        zone = ZoneId.of(zoneId);
        return this;
    }

    Lab on(String name) {
        instrument = name;
        return this;
    }

    Lab without(String code) {
        catalog.removeIf(entry -> entry.errorCode().equals(code));
        return this;
    }

    Lab recoding(String code, ErrorType type, boolean blocks, String status) {
        without(code);
        catalog.add(new ErrorCode(
                code, "Edited", ErrorLevel.WELL, type, blocks, false, false, status, "other", true, List.of()));
        return this;
    }

    public Checked run(String... wells) {
        return run(plate(wells).wells());
    }

    public Checked run(List<Well> wells) {
        UUID id = new UUID(0, instruments.size());
        AnalysisResult result = Analysis.of(
                new AnalysisInput(id, new PcrRun("Plate", instrument, now, wells), zone, kit, catalog, this));
        instruments.put(id, instrument);
        points.addAll(result.controlPoints());
        tests.addAll(result.sampleTests());
        now = now.plus(Duration.ofDays(1));
        return new Checked(result);
    }

    public static PcrRun plate(String... wells) {
        return new PcrRun(
                "Plate",
                null,
                null,
                IntStream.range(0, wells.length)
                        .mapToObj(index -> well("A" + (index + 1), wells[index]))
                        .toList());
    }

    static Well well(String position, String text) {
        String[] words = text.split(" ");
        String[] head = words[0].split("/");
        return new Well(
                position,
                head[0].equals("-") ? null : head[0],
                head.length > 1 ? new Task(head[1]) : Task.UNKNOWN,
                Arrays.stream(words).skip(1).map(Lab::observation).toList());
    }

    static Well withCurves(String position, String text, Curve readings, Curve passive) {
        Well well = well(position, text);
        return new Well(
                position,
                well.sample(),
                well.task(),
                well.observations().stream()
                        .map(one -> one.withCurves(readings, passive))
                        .toList());
    }

    private static Observation observation(String text) {
        Matcher parts = OBSERVATION.matcher(text);
        assertThat(parts.matches()).as(text).isTrue();
        return new Observation(
                parts.group(1),
                parts.group(4) == null ? null : new Task(parts.group(4)),
                parts.group(2).equals("-") ? null : Ct.of(parts.group(2)),
                parts.group(3) == null ? null : Word.parse(Call.class, "call", parts.group(3)),
                parts.group(5) == null ? null : new BigDecimal(parts.group(5)),
                null,
                parts.group(6) != null,
                1,
                Curve.NONE,
                Curve.NONE);
    }

    @Override
    public List<ControlPoint> latestPoints(ControlSeries series, Instant since, String onInstrument, int limit) {
        historyCalls++;
        List<ControlPoint> found = points.stream()
                .filter(point -> point.series().equals(series)
                        && (since == null || !point.runAt().isBefore(since)))
                .filter(point -> onInstrument == null || onInstrument.equals(instruments.get(point.runId())))
                .toList();
        return found.subList(Math.max(0, found.size() - limit), found.size());
    }

    @Override
    public Optional<SampleTest> lastTest(String sample, String mix) {
        historyCalls++;
        return tests.stream()
                .filter(test -> Names.same(test.sample(), sample) && test.mix().equals(mix))
                .reduce((a, b) -> b);
    }
}
