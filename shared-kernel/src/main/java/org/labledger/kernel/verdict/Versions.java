package org.labledger.kernel.verdict;

/** The kit, catalog and rule engine that produced a verdict. */
public record Versions(int kitVersion, long catalogVersion, int engineVersion) {}
