package org.labledger.kernel.kit;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.run.Call;
import org.labledger.kernel.verdict.WellRole;

/**
 * A pattern of one sample's results, possibly over several mixes, and what it means.
 *
 * @param targets the conditions, all of which must hold
 * @param errorCode a code of the site's catalog to raise
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CombinedOutcome(
        String name,
        WellRole role,
        List<Condition> targets,
        @Nullable String limsStatus,
        @Nullable String errorCode) {

    /** What one target must show. Ranges include their ends, and a result without the value is outside them. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Condition(
            String mix,
            String target,
            @Nullable Call call,
            @Nullable BigDecimal ctMin,
            @Nullable BigDecimal ctMax,
            @Nullable BigDecimal quantityMin,
            @Nullable BigDecimal quantityMax) {}

    public CombinedOutcome {
        targets = List.copyOf(targets);
    }

    public List<String> mixNames() {
        return targets.stream().map(Condition::mix).distinct().toList();
    }
}
