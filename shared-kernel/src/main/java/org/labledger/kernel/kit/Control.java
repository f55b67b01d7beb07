package org.labledger.kernel.kit;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.verdict.WellRole;

/**
 * A named control material of a mix.
 *
 * @param samples patterns for its sample names; with none, it stands for the wells whose task gives them its role
 * @param targets what a positive control must be positive for; empty for every target but the internal control
 * @param ignoreCtAfter a negative control's signal later than this does not fail it
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Control(
        String name,
        WellRole role,
        List<String> samples,
        List<String> targets,
        @Nullable BigDecimal ignoreCtAfter,
        List<ControlLimits> limits) {
    public Control {
        samples = samples == null ? List.of() : List.copyOf(samples);
        targets = targets == null ? List.of() : List.copyOf(targets);
        limits = limits == null ? List.of() : List.copyOf(limits);
    }

    /** Every period of limits for one target. */
    public List<ControlLimits> limitsFor(Target target) {
        return limits.stream()
                .filter(period -> period.target().equals(target.name()))
                .toList();
    }
}
