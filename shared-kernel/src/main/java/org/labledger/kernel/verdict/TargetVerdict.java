package org.labledger.kernel.verdict;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the analysis made of one target of one mix across the run. */
public record TargetVerdict(
        String mix,
        String target,
        List<String> errorCodes,
        List<Finding> findings,
        List<Finding> resolvedFindings,
        @Nullable StandardCurve standardCurve) {}
