package org.labledger.kernel.verdict;

import java.util.UUID;

/** A patient sample was tested with a mix in a run. */
public record SampleTest(String sample, String mix, UUID runId) {}
