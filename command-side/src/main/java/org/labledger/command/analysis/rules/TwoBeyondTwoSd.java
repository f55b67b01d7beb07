package org.labledger.command.analysis.rules;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** WG22S: a point is beyond 2 SD on the same side as the one before it, or as another control earlier on the plate. */
final class TwoBeyondTwoSd extends WestgardRule {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private record Excursion(String target, ChartPoint.Side side) {}

    @Override
    public String name() {
        return "WG22S";
    }

    @Override
    void judge(Scope scope, List<ChartPoint> points) {
        Map<Excursion, Map<String, ChartPoint>> firstByControl = new HashMap<>();
        for (ChartPoint point : points) {
            point.beyond(TWO).ifPresent(side -> {
                Map<String, ChartPoint> controls = firstByControl.computeIfAbsent(
                        new Excursion(point.series().target(), side), key -> new LinkedHashMap<>());
                previousPoint(point, side)
                        .or(() -> otherControl(point, controls))
                        .ifPresent(
                                partner -> flag(scope, point, side, point.crossed(side, TWO, ", as was " + partner)));
                controls.putIfAbsent(point.series().control(), point);
            });
        }
    }

    private static Optional<String> previousPoint(ChartPoint point, ChartPoint.Side side) {
        return point.past().last(1).stream()
                .filter(previous -> point.sideOf(previous, TWO).equals(Optional.of(side)))
                .map(previous -> "the point before it, " + previous.toPlainString())
                .findFirst();
    }

    private static Optional<String> otherControl(ChartPoint point, Map<String, ChartPoint> controls) {
        return controls.values().stream()
                .filter(other -> !other.series().equals(point.series()))
                .map(other -> other.reading().well().label() + " against its own limit")
                .findFirst();
    }
}
