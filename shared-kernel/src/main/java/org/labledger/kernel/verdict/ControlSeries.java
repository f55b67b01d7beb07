package org.labledger.kernel.verdict;

/** One named control's results for one target of one mix, under the kit's names. */
public record ControlSeries(String mix, String target, String control) {}
