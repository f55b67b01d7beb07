package org.labledger.kernel.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Signature;

/**
 * A signature under one analysis of a run.
 *
 * @param number 1, and one more for each amendment
 * @param amendedSamples the samples whose results differ from those of the release before
 */
public record Release(
        int number,
        int analysis,
        Signature signature,
        @Nullable String reason,
        List<String> amendedSamples) {}
