package org.labledger.command.kit.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.labledger.command.analysis.rules.RuleBook;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.kit.Mix;
import org.labledger.kernel.kit.Target;

/** Reads one mix: its targets, its rules and its controls. */
final class MixReader {
    static final int MAX_CT = 100;
    private static final int MAX_TARGETS = 100;
    private static final int MAX_CONTROLS = 100;
    private static final int MAX_EFFICIENCY = 1000;
    private static final List<String> TARGET_KEYS = List.of(
            "name",
            "aliases",
            "internal_control",
            "ct_cutoff",
            "ct_inhibition_delta",
            "ic_ct_max",
            "r2_min",
            "slope_min",
            "slope_max",
            "efficiency_min",
            "efficiency_max",
            "multiplier");
    private static final List<String> UNAVAILABLE_TARGET_KEYS = List.of(
            "loq",
            "hiq",
            "adjacent_weak_ct",
            "adjacent_strong_ct",
            "threshold",
            "max_ct_for_discrepancy",
            "ct_discrepancy_delta",
            "minimum_fluorescence",
            "maximum_fluorescence",
            "indeterminate_ct",
            "repeat_log_delta");
    private static final Set<String> UNAVAILABLE_RULES = Set.of("""
            WG125S WG135S WG14S WG15S WG31S WG41S WG2OF32S WG7X WG8X WG9X WG10X WG12X WGR4S WG22S13S WG7T13S
            WG_IN_ERROR MINEXTRACT CONTROL_FAIL BICQUAL SYSTEMIC_INHIBITION RQUANT RQUAL ADJ THRESHOLD DELTA_CT
            WDCLS WDCT SBCHECK RBACT MIN_FLUORESCENCE UNEXPECTED_FL SIGMOID INCONCLUSIVE INDETERMINATE WREP
            """.split("\\s+"));

    private MixReader() {}

    static Mix read(Section mix, UniqueNames mixNames, List<String> instruments) {
        mix.allow(List.of("name", "rules", "targets", "controls"), List.of("bact_mix", "bact_min_quantity"));
        String name = mixNames.claim(mix.path("name"), mix.name("name"));
        List<String> rules = mix.has("rules") ? rules(mix) : null;
        UniqueNames targetNames = new UniqueNames();
        List<Target> targets = mix.sections("targets", MAX_TARGETS).stream()
                .map(target -> target(target, targetNames))
                .toList();
        if (targets.stream().allMatch(Target::internal)) {
            throw mix.refuse("targets", "must list at least one target that is not an internal control.");
        }
        ControlReader controls = new ControlReader(new Mix(name, rules, targets, List.of()), instruments);
        return new Mix(
                name,
                rules,
                targets,
                mix.sections("controls", MAX_CONTROLS).stream()
                        .map(controls::read)
                        .toList());
    }

    private static List<String> rules(Section mix) {
        List<String> rules = new ArrayList<>();
        for (String typed : mix.names("rules", new UniqueNames())) {
            String rule = typed.toUpperCase(Locale.ROOT);
            if (!RuleBook.names().contains(rule)) {
                boolean planned = UNAVAILABLE_RULES.contains(rule);
                throw Refusal.invalid(
                        planned ? "not_available" : "unknown_rule",
                        mix.path("rules") + "[" + rules.size() + "] is " + Refusal.quote(typed)
                                + (planned ? ", a rule that is not available in this version" : ", which is not a rule")
                                + ". The rules are " + String.join(", ", RuleBook.names()) + ".");
            }
            rules.add(rule);
        }
        return rules;
    }

    private static Target target(Section section, UniqueNames names) {
        section.allow(TARGET_KEYS, UNAVAILABLE_TARGET_KEYS);
        Target target = new Target(
                names.claim(section.path("name"), section.name("name")),
                section.names("aliases", names),
                section.flag("internal_control"),
                aboveZero(section, "ct_cutoff", MAX_CT),
                section.number("ct_inhibition_delta", 0, MAX_CT),
                aboveZero(section, "ic_ct_max", MAX_CT),
                section.number("r2_min", 0, 1),
                section.number("slope_min", -MAX_CT, 0),
                section.number("slope_max", -MAX_CT, 0),
                percent(section, "efficiency_min"),
                percent(section, "efficiency_max"),
                aboveZero(section, "multiplier", 1_000_000_000_000L));
        section.requireOrder("slope_min", target.slopeMin(), "slope_max", target.slopeMax());
        section.requireOrder("efficiency_min", target.efficiencyMin(), "efficiency_max", target.efficiencyMax());
        if (target.internal()) {
            section.forbid(
                    "does not apply to an internal control, which is never quantified.",
                    "r2_min",
                    "slope_min",
                    "slope_max",
                    "efficiency_min",
                    "efficiency_max",
                    "multiplier");
        } else {
            section.forbid("applies only to a target with internal_control: true.", "ct_inhibition_delta", "ic_ct_max");
        }
        return target;
    }

    static @Nullable BigDecimal aboveZero(Section section, String key, long max) {
        BigDecimal number = section.number(key, 0, max);
        if (number != null && number.signum() == 0) {
            throw section.refuse(key, "must be above 0.");
        }
        return number;
    }

    /** A minimum of 0.9 or 1.8, meant as a fraction or a factor, would pass every curve. */
    private static @Nullable BigDecimal percent(Section section, String key) {
        BigDecimal number = section.number(key, 0, MAX_EFFICIENCY);
        if (number != null && number.signum() > 0 && number.compareTo(BigDecimal.TEN) < 0) {
            throw section.refuse(key, "is " + number.toPlainString() + "; efficiency is given in percent, such as 90.");
        }
        return number;
    }
}
