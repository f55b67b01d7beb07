package org.labledger.command.analysis.rules;

import java.math.BigDecimal;
import java.util.List;

/** WG12S and WG13S: one point is more than so many SD from the mean. Only the widest rule that fires is raised. */
final class BeyondSd extends WestgardRule {
    private final String name;
    private final BigDecimal sds;
    private final List<BeyondSd> wider;

    BeyondSd(String name, String sds, List<BeyondSd> wider) {
        this.name = name;
        this.sds = new BigDecimal(sds);
        this.wider = wider;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    void judge(Scope scope, List<ChartPoint> points) {
        for (ChartPoint point : points) {
            if (wider.stream()
                    .noneMatch(rule ->
                            scope.runs(rule.name) && point.beyond(rule.sds).isPresent())) {
                point.beyond(sds).ifPresent(side -> flag(scope, point, side, point.crossed(side, sds, "")));
            }
        }
    }
}
