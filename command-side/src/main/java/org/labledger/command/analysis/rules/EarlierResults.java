package org.labledger.command.analysis.rules;

import java.util.List;
import org.labledger.kernel.kit.ControlLimits;
import org.labledger.kernel.verdict.ControlPoint;
import org.labledger.kernel.verdict.ControlSeries;

/** What rules may ask about the runs before this one. */
public interface EarlierResults {
    /** The newest points of a series within one period of limits, oldest first. */
    List<ControlPoint> points(ControlSeries series, ControlLimits period);

    boolean wasTested(String sample, String mix);
}
