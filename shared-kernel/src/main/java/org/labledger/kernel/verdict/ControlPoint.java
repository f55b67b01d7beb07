package org.labledger.kernel.verdict;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.run.Ct;

/** One result of a control: a point on its Levey-Jennings chart. */
public record ControlPoint(
        ControlSeries series,
        UUID runId,
        Instant runAt,
        String well,
        Ct ct,
        @Nullable BigDecimal quantity) {}
