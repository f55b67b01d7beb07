package org.labledger.kernel.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.verdict.WellVerdict;

/**
 * What a decision is about: a well, or else a whole target or mix.
 *
 * @param target null for every target
 * @param rule for a resolution, the rule that raised the code
 * @param holdsResults for a resolution, whether the code was one that keeps results back
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Subject(
        @Nullable String well,
        @Nullable String mix,
        @Nullable String target,
        @Nullable String rule,
        boolean holdsResults) {

    public static Subject of(WellVerdict well, @Nullable String target) {
        return new Subject(well.position(), well.mix(), target, null, false);
    }

    public boolean covers(@Nullable String otherTarget) {
        return target == null || otherTarget == null || Names.same(target, otherTarget);
    }
}
