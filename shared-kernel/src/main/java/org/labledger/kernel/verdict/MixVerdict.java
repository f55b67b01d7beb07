package org.labledger.kernel.verdict;

import java.util.List;

/** What the analysis made of one mix across the run. */
public record MixVerdict(String mix, List<String> errorCodes, List<Finding> findings, List<Finding> resolvedFindings) {}
