package org.labledger.kernel.verdict;

import java.util.List;

/** Everything from other runs that an analysis relied on. */
public record HistoryUsed(List<ControlPoint> controlPoints, List<SampleTest> earlierTests) {}
