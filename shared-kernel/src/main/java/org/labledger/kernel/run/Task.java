package org.labledger.kernel.run;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/**
 * What the plate set-up says a well is for. A word that no reader knows is kept as written, so that the analysis can
 * block the well with UNKNOWN_ROLE and not take it for a patient.
 */
public record Task(@JsonValue String word) {

    public static final Task UNKNOWN = new Task("unknown");
    public static final Task STANDARD = new Task("standard");
    public static final Task NTC = new Task("ntc");
    public static final Task POSITIVE = new Task("positive");
    public static final Task NEGATIVE = new Task("negative");
    public static final Task UNUSED = new Task("unused");
    public static final Task INTERNAL_CONTROL = new Task("internal_control");
    public static final Task BLOCKED_CONTROL = new Task("blocked_control");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Task {}
}
