package org.labledger.command.analysis.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.labledger.command.analysis.plate.MixRun;
import org.labledger.command.analysis.plate.Plate;
import org.labledger.command.analysis.plate.Roles;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.kit.Kit;
import org.labledger.kernel.kit.Mix;
import org.labledger.kernel.verdict.WellRole;

/** Every rule that a mix can list, in the order in which they run. */
public final class RuleBook {
    private static final BeyondSd WG13S = new BeyondSd("WG13S", "3", List.of());

    private static final List<Rule> RULES = List.of(
            new PositiveControlAmplifies(),
            new NegativeControlStaysClean(),
            new ControlInRange(),
            new ControlsPresent(),
            // A control's ambiguous call is raised this early so that its patients inherit it.
            new AmbiguousCall(Roles.CONTROLS),
            new StandardCurveQuality(),
            new Quantification(),
            WG13S,
            new BeyondSd("WG12S", "2", List.of(WG13S)),
            new TwoBeyondTwoSd(),
            new SevenPointTrend(),
            new InheritedFailure(),
            new Inhibition(),
            new InternalControlQuality(),
            new AmbiguousCall(Set.of(WellRole.PATIENT, WellRole.STANDARD)));

    private RuleBook() {}

    public static List<String> names() {
        return RULES.stream().map(Rule::name).distinct().toList();
    }

    /** Runs the checks that always apply, makes the calls, then runs each mix's rules. */
    public static void apply(Kit kit, Setting setting) {
        Plate plate = setting.plate();
        new ParsingChecks(kit, setting.codes()).apply(plate);
        new ValidationChecks(setting.codes()).apply(plate);
        plate.makeCalls();
        Map<String, Set<String>> running = new HashMap<>();
        for (Rule rule : RULES) {
            for (MixRun run : plate.mixes()) {
                Set<String> names = running.computeIfAbsent(run.mix().name(), name -> runningFor(run.mix()));
                if (names.contains(rule.name())) {
                    rule.apply(new Scope(rule.name(), run, names, setting));
                    run.endRule();
                }
            }
        }
    }

    private static Set<String> runningFor(Mix mix) {
        List<String> listed = mix.rules();
        if (listed == null) {
            return RULES.stream()
                    .filter(rule -> rule.runsByDefault(mix))
                    .map(Rule::name)
                    .collect(Collectors.toSet());
        }
        if (!names().containsAll(listed)) {
            throw Refusal.invalid(
                    "rule_not_available",
                    "The kit's mix " + Refusal.quote(mix.name()) + " lists a rule that this version does not have.");
        }
        return Set.copyOf(listed);
    }
}
