package org.labledger.kernel.run;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One reaction.
 *
 * @param position unpadded ({@code A1}), or the file's own id where there is no plate
 * @param observations one for each target, at least one
 */
public record Well(String position, @Nullable String sample, Task task, List<Observation> observations) {

    public Well {
        observations = List.copyOf(observations);
    }

    /** Whether the operator omitted every target of the well in the instrument's software. */
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public boolean omitted() {
        return observations.stream().allMatch(Observation::omitted);
    }

    Well withoutCurves() {
        return new Well(
                position,
                sample,
                task,
                observations.stream().map(Observation::withoutCurves).toList());
    }
}
