package org.labledger.kernel.verdict;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The least-squares line of Ct on log10 quantity.
 *
 * @param efficiency in percent; null where the slope gives none
 * @param points how many standard wells were fitted
 */
public record StandardCurve(
        BigDecimal slope,
        BigDecimal intercept,
        BigDecimal r2,
        @Nullable BigDecimal efficiency,
        int points) {}
