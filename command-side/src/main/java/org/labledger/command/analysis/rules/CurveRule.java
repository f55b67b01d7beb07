package org.labledger.command.analysis.rules;

import java.util.Objects;
import java.util.stream.Stream;
import org.labledger.kernel.kit.Mix;
import org.labledger.kernel.kit.Target;

/** A rule that works from each target's standards. The fit is reported whichever of these rules runs. */
abstract class CurveRule implements Rule {
    @Override
    public final boolean runsByDefault(Mix mix) {
        return mix.targets().stream().anyMatch(CurveRule::hasSettings);
    }

    @Override
    public final void apply(Scope scope) {
        for (Target target : scope.mix().analytes()) {
            if (scope.judges(target) && (scope.listed() || hasSettings(target))) {
                Standards standards = new Standards(scope.run(), target);
                if (standards.levels() >= Standards.MIN_LEVELS) {
                    scope.run().target(target).fitted(standards.curve());
                }
                judge(scope, target, standards);
            }
        }
    }

    abstract void judge(Scope scope, Target target, Standards standards);

    private static boolean hasSettings(Target target) {
        return Stream.of(
                        target.r2Min(),
                        target.slopeMin(),
                        target.slopeMax(),
                        target.efficiencyMin(),
                        target.efficiencyMax(),
                        target.multiplier())
                .anyMatch(Objects::nonNull);
    }
}
