package org.labledger.command.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** Holds the rules against a reference that works in whole tenths of an SD and shares no code with them. */
class WestgardReferenceTest {
    private static final String KIT = """
            rules: [WG12S, WG13S, WG22S, WG7T], targets: [{name: A}],
            controls: [{name: C0, role: positive_control, samples: [C0], limits: [{target: A, mean: 28.4, sd: 0.2}]},
                       {name: C1, role: positive_control, samples: [C1], limits: [{target: A, mean: 31.7, sd: 0.3}]}]""";

    record Point(int run, int control, int tenths) {
        String well() {
            int hundredths = control == 0 ? 2840 + 2 * tenths : 3170 + 3 * tenths;
            return "C" + control + " A=" + BigDecimal.valueOf(hundredths, 2);
        }
    }

    /** Random walks, some with a drift, so that trends and ties are common. */
    @Provide
    Arbitrary<List<Point>> series() {
        return Combinators.combine(
                        Arbitraries.longs(), Arbitraries.integers().between(-4, 4), Arbitraries.of(3, 12, 40))
                .as((seed, drift, spread) -> {
                    Random random = new Random(seed);
                    List<Point> points = new ArrayList<>();
                    int[] level = {0, 0};
                    int run = 0;
                    for (int count = 0; count < 40; count++) {
                        int control = random.nextInt(2);
                        run += random.nextInt(2);
                        level[control] = (level[control] + drift + random.nextInt(-spread, spread + 1)) % 41;
                        points.add(new Point(run, control, level[control]));
                    }
                    return points;
                });
    }

    @Property(tries = 300, seed = "20260302")
    void everyPointGetsTheCodesOfTheReference(@ForAll("series") List<Point> points) {
        Lab lab = Lab.withMix(KIT);
        List<List<String>> found = new ArrayList<>();
        points.stream()
                .map(Point::run)
                .distinct()
                .forEach(run -> lab.run(points.stream()
                                .filter(point -> point.run() == run)
                                .map(Point::well)
                                .toArray(String[]::new))
                        .result()
                        .verdict()
                        .wells()
                        .forEach(well -> found.add(well.errorCodes())));

        for (int index = 0; index < points.size(); index++) {
            Set<String> expected = reference(points.subList(0, index), points.get(index));
            assertThat(found.get(index)).as("point %d", index).containsExactlyElementsOf(expected);
            expected.forEach(Statistics::collect);
        }
        Statistics.coverage(coverage -> Stream.of("WG12S", "WG13S", "WG22S", "WG7T")
                .flatMap(rule -> Stream.of(rule + "_HIGH_WELL", rule + "_LOW_WELL"))
                .forEach(code -> coverage.check(code).count(count -> count > 20)));
    }

    private static Set<String> reference(List<Point> before, Point point) {
        int[] own = Stream.concat(before.stream(), Stream.of(point))
                .filter(other -> other.control() == point.control())
                .mapToInt(Point::tenths)
                .toArray();
        int last = own.length - 1;
        Set<String> codes = new TreeSet<>();
        for (int sign : new int[] {1, -1}) {
            String side = sign > 0 ? "_HIGH_WELL" : "_LOW_WELL";
            if (sign * own[last] > 20) {
                codes.add((sign * own[last] > 30 ? "WG13S" : "WG12S") + side);
                boolean acrossControls = before.stream()
                        .anyMatch(other -> other.run() == point.run()
                                && other.control() != point.control()
                                && sign * other.tenths() > 20);
                if (acrossControls || (last > 0 && sign * own[last - 1] > 20)) {
                    codes.add("WG22S" + side);
                }
            }
            int start = last;
            while (start > 0 && sign * own[start - 1] < sign * own[start]) {
                start--;
            }
            if (last - start + 1 >= 7) {
                codes.add("WG7T" + side);
            }
        }
        return codes;
    }
}
