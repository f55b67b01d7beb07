package org.labledger.bench.data;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.json.Json;

/** Runs of one four-target kit, an hour apart, each with a positive and a negative control. */
public final class Plates {

    public static final String KIT = """
            mixes:
              - name: Respiratory
                rules: [BPEC, BNC, BCC, MIN_CONTROLS, WG12S, WG13S, WG22S, WG7T, WG_IN_ERROR, WT, INH, AMB, SIGMOID, WREP]
                targets: [{name: FluA}, {name: FluB}, {name: RSV}, {name: IC, internal_control: true, ct_inhibition_delta: 3}]
                controls:
                  - name: PC
                    role: positive_control
                    samples: [PC]
                    limits:
                      - {target: FluA, ct_min: 20, ct_max: 30, mean: 25.0, sd: 0.5}
                      - {target: FluB, ct_min: 20, ct_max: 30, mean: 25.0, sd: 0.5}
                      - {target: RSV, ct_min: 20, ct_max: 30, mean: 25.0, sd: 0.5}
                  - {name: NTC, role: negative_control, samples: [NTC]}
            """;

    private static final List<String> TARGETS = List.of("FluA", "FluB", "RSV", "IC");

    private record Run(String name, String instrument, Instant runAt, List<Well> wells) {}

    private record Well(String position, String sample, List<Observation> observations) {}

    private record Observation(String target, @Nullable Double ct, List<Double> readings) {}

    private Plates() {}

    /** A run in the product's own JSON format. */
    public static byte[] run(int number, int wells, int cycles) {
        SplittableRandom random = new SplittableRandom(number);
        return Json.MAPPER.writeValueAsBytes(new Run(
                "Plate " + number,
                "QS5-01",
                Trail.START.atStartOfDay(ZoneOffset.UTC).plusHours(number).toInstant(),
                IntStream.range(0, wells)
                        .mapToObj(well -> well(number, well, cycles, random))
                        .toList()));
    }

    private static Well well(int run, int index, int cycles, SplittableRandom random) {
        List<Observation> observations = new ArrayList<>();
        for (String target : TARGETS) {
            boolean isControl = index == 0 || target.equals("IC");
            boolean rises = isControl || (index > 1 && random.nextInt(10) == 0);
            // Controls swing about their mean, so that no trend comes about by chance.
            double ct = isControl ? 25 + (run % 2 - 0.5) * random.nextDouble(0.2, 1.2) : random.nextDouble(18, 34);
            List<Double> readings = IntStream.rangeClosed(1, cycles)
                    .mapToObj(cycle -> rounded(
                            1 + random.nextDouble(0.01) + (rises ? 3 / (1 + Math.exp((ct + 4 - cycle) / 1.6)) : 0)))
                    .toList();
            observations.add(new Observation(target, rises ? rounded(ct) : null, readings));
        }
        String sample = index == 0 ? "PC" : index == 1 ? "NTC" : "ACC-" + (run * 1000L + index);
        return new Well((char) ('A' + index / 24) + Integer.toString(index % 24 + 1), sample, observations);
    }

    private static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}
