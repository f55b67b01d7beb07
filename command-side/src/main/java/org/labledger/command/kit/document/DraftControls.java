package org.labledger.command.kit.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.labledger.command.analysis.plate.Roles;
import org.labledger.command.analysis.plate.SamplePattern;
import org.labledger.command.analysis.plate.WellTasks;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.kit.Control;
import org.labledger.kernel.kit.Mix;
import org.labledger.kernel.kit.Target;
import org.labledger.kernel.run.Call;
import org.labledger.kernel.run.Well;
import org.labledger.kernel.verdict.WellRole;

/** Proposes the controls of one mix. Each name is a control of its own, because each will need its own limits. */
final class DraftControls {
    private DraftControls() {}

    static List<Control> of(Mix mix, List<Well> wells, DraftRoles roles, DraftNotes notes) {
        Map<String, List<Well>> wellsByControl = new LinkedHashMap<>();
        for (Well well : wells) {
            WellRole role = roles.of(well);
            if (role != null && Roles.CONTROLS.contains(role)) {
                String key = roles.knownByName(well) ? "name " + Names.key(WellTasks.sampleOf(well)) : "task " + role;
                wellsByControl.computeIfAbsent(key, name -> new ArrayList<>()).add(well);
            }
        }
        List<Well> positives =
                wells.stream().filter(well -> positive(roles.of(well))).toList();
        // Narrowing a control to what it amplified would hide a failure, unless together they cover the mix.
        boolean shareTargets =
                amplified(mix, positives).size() == mix.analytes().size();
        List<Control> controls = new ArrayList<>();
        for (List<Well> members : wellsByControl.values()) {
            Well first = members.get(0);
            WellRole role = Objects.requireNonNull(roles.of(first));
            boolean named = roles.knownByName(first);
            String name =
                    named ? WellTasks.sampleOf(first) : "Unnamed " + role.word().replace('_', ' ');
            List<String> targets = shareTargets && positive(role) ? amplified(mix, members) : List.of();
            if (targets.size() == mix.analytes().size()) {
                targets = List.of();
            } else if (!targets.isEmpty()) {
                notes.add(
                        mix.name(),
                        name + " amplified only " + String.join(", ", targets)
                                + " and is held to no more. Check that this is meant.");
            }
            if (named) {
                notes.add(
                        mix.name(),
                        "The sample " + name + " is taken for a " + role.word().replace('_', ' ') + " by its name.");
            }
            controls.add(new Control(
                    name, role, named ? List.of(SamplePattern.literal(name)) : List.of(), targets, null, List.of()));
        }
        return controls;
    }

    private static boolean positive(@Nullable WellRole role) {
        return role != null && Roles.POSITIVE.contains(role);
    }

    private static List<String> amplified(Mix mix, List<Well> wells) {
        Set<String> seen = wells.stream()
                .flatMap(well -> WellTasks.measured(well).stream())
                .filter(observation ->
                        observation.call() == null ? observation.ct() != null : observation.call() == Call.POSITIVE)
                .map(observation -> Names.key(observation.target()))
                .collect(Collectors.toSet());
        return mix.analytes().stream()
                .map(Target::name)
                .filter(name -> seen.contains(Names.key(name)))
                .toList();
    }
}
