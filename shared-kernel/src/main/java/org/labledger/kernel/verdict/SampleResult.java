package org.labledger.kernel.verdict;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.run.Call;
import org.labledger.kernel.run.Ct;

/**
 * What the LIMS is told about one sample and target.
 *
 * @param limsStatus null while an open error leaves it without one
 * @param call null, as are {@code ct} and {@code quantity}, where the status is not a result
 * @param resolvedCodes the codes that a resolution has settled
 */
public record SampleResult(
        String sample,
        String mix,
        String target,
        List<String> wells,
        @Nullable String limsStatus,
        @Nullable Call call,
        @Nullable Ct ct,
        @Nullable BigDecimal quantity,
        List<String> errorCodes,
        List<String> resolvedCodes) {}
