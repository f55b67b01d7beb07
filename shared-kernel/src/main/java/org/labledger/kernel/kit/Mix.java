package org.labledger.kernel.kit;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The targets that are measured together in one well, with their controls.
 *
 * @param rules null where the default rules run; an empty list runs none
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Mix(
        String name,
        @Nullable List<String> rules,
        List<Target> targets,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Control> controls) {
    public Mix {
        rules = rules == null ? null : List.copyOf(rules);
        targets = List.copyOf(targets);
        controls = controls == null ? List.of() : List.copyOf(controls);
    }

    /** The target that goes by this name or alias. */
    public Optional<Target> target(String nameOrAlias) {
        return targets.stream().filter(target -> target.answersTo(nameOrAlias)).findFirst();
    }

    /** The targets that patients get a result for: all but the internal controls. */
    public List<Target> analytes() {
        return targets.stream().filter(target -> !target.internal()).toList();
    }

    public List<Target> internalControls() {
        return targets.stream().filter(Target::internal).toList();
    }
}
