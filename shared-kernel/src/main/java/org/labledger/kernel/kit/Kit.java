package org.labledger.kernel.kit;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a site tests for and how its runs are checked. Events hold a kit for ever, so its parts only ever gain optional
 * settings.
 *
 * @param instruments the instruments that runs may come from; empty where any will do
 * @param accessionPattern a regular expression that the whole of a patient's sample name must match
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Kit(
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> instruments,
        @Nullable String accessionPattern,
        List<Mix> mixes,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<CombinedOutcome> combinedOutcomes) {
    public Kit {
        // Empty lists are left out of the JSON, so they come back as null.
        instruments = instruments == null ? List.of() : List.copyOf(instruments);
        mixes = List.copyOf(mixes);
        combinedOutcomes = combinedOutcomes == null ? List.of() : List.copyOf(combinedOutcomes);
    }
}
