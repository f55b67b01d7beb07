package org.labledger.command.analysis;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.verdict.ControlPoint;
import org.labledger.kernel.verdict.ControlSeries;
import org.labledger.kernel.verdict.SampleTest;

/**
 * The site's runs that come before the one being analysed: those with an earlier run time, and those with the same run
 * time that were imported first. It never shows that run itself or a later one.
 */
public interface RunHistory {

    /**
     * The newest points of a series, oldest first.
     *
     * @param since the earliest run time to include, or null for no bound
     * @param instrument the only instrument to include, or null for all
     */
    List<ControlPoint> latestPoints(
            ControlSeries series, @Nullable Instant since, @Nullable String instrument, int limit);

    /** The latest earlier test of a sample with a mix. */
    Optional<SampleTest> lastTest(String sample, String mix);
}
