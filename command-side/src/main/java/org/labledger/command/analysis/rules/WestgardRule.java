package org.labledger.command.analysis.rules;

import java.util.List;
import org.labledger.command.analysis.plate.Evidence;
import org.labledger.command.analysis.plate.Reading;
import org.labledger.command.analysis.plate.Roles;
import org.labledger.kernel.kit.Mix;

/** A pattern in a control's series. Its code goes on the point that completes the pattern. */
abstract class WestgardRule implements Rule {
    static final String MISSED = "WESTGARDS_MISSED";

    @Override
    public boolean runsByDefault(Mix mix) {
        return ControlExpectations.anyLimits(mix, ControlChart::hasStatistics);
    }

    @Override
    public final void apply(Scope scope) {
        List<ChartPoint> points = ControlChart.plot(scope);
        if (points.isEmpty()) {
            ControlExpectations.requireControl(scope, Roles.POSITIVE, MISSED, "a positive control");
        }
        judge(scope, points);
    }

    /** The points are those of one mix in this run, in plate order. */
    abstract void judge(Scope scope, List<ChartPoint> points);

    final void flag(Scope scope, ChartPoint point, ChartPoint.Side side, Evidence evidence) {
        Reading reading = point.reading();
        if (scope.judges(reading)) {
            scope.flagTwins(reading.well(), reading.target(), name() + "_" + side, evidence);
        }
    }
}
