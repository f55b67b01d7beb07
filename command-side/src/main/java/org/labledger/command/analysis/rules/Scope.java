package org.labledger.command.analysis.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.command.analysis.plate.Evidence;
import org.labledger.command.analysis.plate.MixRun;
import org.labledger.command.analysis.plate.PlacedWell;
import org.labledger.command.analysis.plate.Reading;
import org.labledger.command.analysis.plate.Roles;
import org.labledger.kernel.kit.ControlLimits;
import org.labledger.kernel.kit.Mix;
import org.labledger.kernel.kit.Target;
import org.labledger.kernel.verdict.WellRole;

/**
 * One rule's view of one mix. Every rule asks here which wells it judges and raises its codes here, so whatever keeps
 * a rule off a well is decided in one place.
 */
final class Scope {
    static final String SETTINGS_MISSED = "RULE_SETTINGS_MISSED";

    private final String rule;
    private final MixRun run;
    private final Set<String> running;
    private final Setting setting;

    Scope(String rule, MixRun run, Set<String> running, Setting setting) {
        this.rule = rule;
        this.run = run;
        this.running = running;
        this.setting = setting;
    }

    String rule() {
        return rule;
    }

    Mix mix() {
        return run.mix();
    }

    MixRun run() {
        return run;
    }

    Setting setting() {
        return setting;
    }

    boolean runs(String otherRule) {
        return running.contains(otherRule);
    }

    /** A listed rule owes an answer for every target; one that runs by default only where its settings are. */
    boolean listed() {
        return mix().rules() != null;
    }

    boolean judges(PlacedWell well) {
        return !well.findings().stopped() && !run.findings().stopped();
    }

    boolean judges(Target target) {
        return !run.target(target).findings().stopped() && !run.findings().stopped();
    }

    boolean judges(Reading reading) {
        return judges(reading.well()) && judges(reading.target());
    }

    List<PlacedWell> wells(Set<WellRole> roles) {
        return run.wells(roles).filter(this::judges).toList();
    }

    List<Reading> readings(Set<WellRole> roles) {
        return run.wells(roles)
                .flatMap(well -> well.readings().stream())
                .filter(this::judges)
                .toList();
    }

    /** The limits in force for a control's reading, on this day and instrument. */
    Optional<ControlLimits> limitsFor(Reading reading) {
        String instrument = setting.plate().run().instrument();
        return Stream.ofNullable(reading.well().control())
                .flatMap(control -> control.limitsFor(reading.target()).stream())
                .filter(limits -> limits.holdFor(setting.day(), instrument))
                .findFirst();
    }

    void flag(PlacedWell well, @Nullable Target target, String code, Evidence evidence) {
        String name = target == null ? null : target.name();
        well.findings().add(setting.codes().raise(code, rule, name, evidence, well));
    }

    void flag(Reading reading, String code, Evidence evidence) {
        flag(reading.well(), reading.target(), code, evidence);
    }

    void flag(Target target, String code, Evidence evidence) {
        run.target(target).findings().add(setting.codes().raise(code, rule, target.name(), evidence, null));
    }

    /** Raises {@code stem_WELL} on the well and {@code stem_TARGET} on the run's target. */
    void flagTwins(PlacedWell well, Target target, String stem, Evidence evidence) {
        flag(well, target, stem + "_WELL", evidence);
        run.target(target).findings().add(setting.codes().raise(stem + "_TARGET", rule, target.name(), evidence, well));
    }

    /** Says on each patient well that the rule could not do its job for it. */
    void cannotProtectPatients(String code, String needed) {
        Evidence evidence =
                Evidence.of("none", needed, rule + " needs " + needed + ", and " + mix().name() + " has none.");
        for (PlacedWell patient : wells(Roles.PATIENTS)) {
            // The Westgard rules share one code, which need not be repeated for each of them.
            if (code.equals(SETTINGS_MISSED) || !patient.findings().has(code, null)) {
                flag(patient, null, code, evidence);
            }
        }
    }
}
