package org.labledger.command.analysis.rules;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.labledger.command.analysis.plate.Evidence;
import org.labledger.command.analysis.plate.Roles;
import org.labledger.kernel.kit.Mix;
import org.labledger.kernel.verdict.WellRole;

/** MIN_CONTROLS: a patient's mix must have a positive and a negative control in the run. */
final class ControlsPresent implements Rule {
    static final String NAME = "MIN_CONTROLS";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean runsByDefault(Mix mix) {
        return true;
    }

    @Override
    public void apply(Scope scope) {
        String missing = Stream.of(WellRole.POSITIVE_CONTROL, WellRole.NEGATIVE_CONTROL)
                .filter(role -> scope.run().wells(Set.of(role)).findAny().isEmpty())
                .map(role -> "no " + role.word().replace('_', ' '))
                .collect(Collectors.joining(" and "));
        if (!missing.isEmpty()) {
            Evidence evidence = Evidence.of(
                    missing,
                    "a positive and a negative control",
                    scope.mix().name() + " has " + missing + " in this run; it needs one of each kind.");
            scope.wells(Roles.PATIENTS).forEach(patient -> scope.flag(patient, null, "CONTROL_MISSING", evidence));
        }
    }
}
