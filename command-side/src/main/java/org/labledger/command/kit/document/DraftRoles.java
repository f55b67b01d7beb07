package org.labledger.command.kit.document;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.labledger.command.analysis.plate.Roles;
import org.labledger.command.analysis.plate.SamplePattern;
import org.labledger.command.analysis.plate.WellTasks;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.run.Well;
import org.labledger.kernel.verdict.WellRole;

/**
 * The roles that a run's wells seem to have. A sample name goes into the kit only when it reads like a control's, so
 * that a "Sample 1" which is a control today can be a patient tomorrow.
 */
final class DraftRoles {
    private static final String CONTROL = "[ _.-]*(control|ctrl|ctl|con)";
    /** After a mere abbreviation, three digits or more look like a patient's number. */
    private static final String SHORT_ENDING = "(?!.*\\d{3})(\\d{1,2}|[^\\p{L}\\d].*)?";

    private static final String ENDING = "([^\\p{L}].*)?";

    private record Naming(WellRole role, Pattern pattern) {
        Naming(WellRole role, String abbreviations, String names) {
            this(role, Pattern.compile("(" + abbreviations + ")" + SHORT_ENDING + "|(" + names + ")" + ENDING));
        }
    }

    private static final List<Naming> NAMINGS = List.of(
            new Naming(
                    WellRole.NEGATIVE_EXTRACTION_CONTROL, "nec", "neg(ative)?[ _.-]*extraction|extraction[ _-]*blank"),
            new Naming(WellRole.POSITIVE_EXTRACTION_CONTROL, "pec", "pos(itive)?[ _.-]*extraction"),
            new Naming(
                    WellRole.NEGATIVE_CONTROL,
                    "nc|neg|negative|blank|water|h2o",
                    "ntc|no[ _-]*template|neg(ative)?" + CONTROL + "|.*[ _-]ntc"),
            new Naming(WellRole.POSITIVE_CONTROL, "pc|ptc|pos|positive", "pos(itive)?" + CONTROL));

    private final Map<String, WellRole> rolesByName = new HashMap<>();

    DraftRoles(List<Well> wells) {
        Set<String> contradicted = new HashSet<>();
        for (Well well : wells) {
            String name = Names.key(WellTasks.sampleOf(well));
            NAMINGS.stream()
                    .filter(naming -> naming.pattern().matcher(name).matches())
                    .findFirst()
                    .ifPresent(naming -> {
                        rolesByName.put(name, naming.role());
                        if (!agree(naming.role(), WellTasks.roleOf(well))
                                || SamplePattern.literal(name).length() > Names.MAX_LENGTH) {
                            contradicted.add(name);
                        }
                    });
        }
        rolesByName.keySet().removeAll(contradicted);
    }

    private static boolean agree(WellRole byName, @Nullable WellRole byTask) {
        return byTask == null
                || byTask == WellRole.PATIENT
                || (byTask != WellRole.STANDARD && Roles.POSITIVE.contains(byName) == Roles.POSITIVE.contains(byTask));
    }

    boolean knownByName(Well well) {
        return rolesByName.containsKey(Names.key(WellTasks.sampleOf(well)));
    }

    @Nullable
    WellRole of(Well well) {
        WellRole byName = rolesByName.get(Names.key(WellTasks.sampleOf(well)));
        return byName != null ? byName : WellTasks.roleOf(well);
    }
}
