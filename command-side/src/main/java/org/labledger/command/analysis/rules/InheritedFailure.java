package org.labledger.command.analysis.rules;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.labledger.command.analysis.plate.Evidence;
import org.labledger.command.analysis.plate.Findings;
import org.labledger.command.analysis.plate.MixRun;
import org.labledger.command.analysis.plate.PlacedWell;
import org.labledger.command.analysis.plate.Raised;
import org.labledger.command.analysis.plate.Roles;
import org.labledger.kernel.kit.Mix;

/**
 * WT: a mix's patients are held by an error or a block on one of its controls, on one of its targets or on the mix,
 * and by a control that may be its own but whose mix cannot be told.
 */
final class InheritedFailure implements Rule {
    private record Cause(Raised raised, String where) {
        String inheritedCode() {
            PlacedWell origin = raised.origin();
            return origin != null && Roles.has(origin, Roles.EXTRACTION)
                    ? "INHERITED_EXTRACTION_FAILURE"
                    : "INHERITED_CONTROL_FAILURE";
        }
    }

    @Override
    public String name() {
        return "WT";
    }

    @Override
    public boolean runsByDefault(Mix mix) {
        return true;
    }

    @Override
    public void apply(Scope scope) {
        Map<String, Cause> firstCauses = new LinkedHashMap<>();
        causes(scope).forEach(cause -> firstCauses.putIfAbsent(cause.inheritedCode(), cause));
        firstCauses.forEach((code, cause) -> {
            String found = cause.raised().finding().errorCode();
            Evidence evidence = Evidence.of(
                    found,
                    "no error",
                    "Results of " + scope.mix().name() + " are held because " + cause.where() + " has " + found + ".");
            scope.wells(Roles.PATIENTS).forEach(patient -> scope.flag(patient, null, code, evidence));
        });
    }

    private static Stream<Cause> causes(Scope scope) {
        MixRun run = scope.run();
        Stream<PlacedWell> strays =
                scope.setting().plate().strayControls().stream().filter(well -> well.mayBelongTo(run.mix()));
        Stream<Cause> ofControls =
                Stream.concat(run.wells(Roles.CONTROLS), strays).flatMap(well -> causes(well.findings(), well.label()));
        Stream<Cause> ofTargets = run.targets().stream()
                .flatMap(target -> causes(
                        target.findings(), "the target " + target.target().name()));
        return Stream.concat(Stream.concat(ofControls, ofTargets), causes(run.findings(), "the mix"));
    }

    private static Stream<Cause> causes(Findings findings, String where) {
        return findings.all().stream().filter(Raised::withholdsResults).map(raised -> new Cause(raised, where));
    }
}
