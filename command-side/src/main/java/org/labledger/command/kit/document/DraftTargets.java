package org.labledger.command.kit.document;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.labledger.command.analysis.plate.WellTasks;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.kit.Target;
import org.labledger.kernel.run.Observation;
import org.labledger.kernel.run.Task;
import org.labledger.kernel.run.Well;

/** The targets of a run, and which of them are internal controls by their task or their name. */
final class DraftTargets {
    private static final Pattern INTERNAL_NAME = Pattern.compile(
            "(?<![\\p{L}\\d])(ic|ipc|iac|internal[ _-]?(positive[ _-]?)?(control|ctrl))(?![\\p{L}\\d])");

    private final Map<String, String> spellings = new HashMap<>();
    private final Set<String> internal = new HashSet<>();
    /** Some software gives the internal control another target name in the wells where it is blocked. */
    private final Map<String, String> blockedAliases = new LinkedHashMap<>();

    DraftTargets(List<Well> wells) {
        Set<String> unblocked = new HashSet<>();
        for (Well well : wells) {
            for (Observation observation : WellTasks.measured(well)) {
                String key = Names.key(observation.target());
                Task task = WellTasks.taskOf(well, observation);
                spellings.putIfAbsent(key, Names.trim(observation.target()));
                if (!task.equals(Task.BLOCKED_CONTROL)) {
                    unblocked.add(key);
                }
                if (task.equals(Task.INTERNAL_CONTROL)
                        || task.equals(Task.BLOCKED_CONTROL)
                        || INTERNAL_NAME.matcher(key).find()) {
                    internal.add(key);
                }
            }
        }
        List<String> working = internal.stream().filter(unblocked::contains).toList();
        boolean oneInEachWell = wells.stream()
                .allMatch(
                        well -> keysOf(well).stream().filter(internal::contains).count() <= 1);
        if (working.size() == 1 && oneInEachWell) {
            internal.stream()
                    .filter(key -> !unblocked.contains(key))
                    .sorted()
                    .forEach(key -> blockedAliases.put(key, working.get(0)));
        }
    }

    /** A target that is omitted in this well counts, unless it is omitted in the whole run. */
    Set<String> keysOf(Well well) {
        return well.observations().stream()
                .map(observation -> Names.key(observation.target()))
                .filter(spellings::containsKey)
                .map(key -> blockedAliases.getOrDefault(key, key))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    boolean internal(String key) {
        return internal.contains(key);
    }

    /** A control that has wells of its own is that mix's result, not an internal control. */
    List<Target> describe(Set<String> keys) {
        boolean alone = internal.containsAll(keys);
        return keys.stream()
                .map(key -> Target.plain(spelling(key), aliasesOf(key), internal(key) && !alone))
                .toList();
    }

    private List<String> aliasesOf(String key) {
        return blockedAliases.entrySet().stream()
                .filter(alias -> alias.getValue().equals(key))
                .map(alias -> spelling(alias.getKey()))
                .toList();
    }

    private String spelling(String key) {
        return Objects.requireNonNull(spellings.get(key));
    }
}
