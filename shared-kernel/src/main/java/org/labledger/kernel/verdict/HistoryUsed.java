package org.labledger.kernel.verdict;

import java.util.List;

/**
 * Everything from other runs that an analysis relied on.
 *
 * @param unresolvedPoints earlier points whose Westgard error was still open
 */
public record HistoryUsed(
        List<ControlPoint> controlPoints, List<ControlPoint> unresolvedPoints, List<SampleTest> earlierTests) {}
