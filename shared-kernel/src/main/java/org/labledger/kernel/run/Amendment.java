package org.labledger.kernel.run;

/** The reopening of a released run. It is open until the release that follows {@code amendsRelease}. */
public record Amendment(int amendsRelease, Act opened) {}
