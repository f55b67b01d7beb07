package org.labledger.query.qc;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The mean and scatter of some control results, to six significant digits.
 *
 * @param sd the sample's, with n − 1; null for fewer than two points
 * @param cv in percent
 */
public record Spread(
        int count,
        @Nullable BigDecimal mean,
        @Nullable BigDecimal sd,
        @Nullable BigDecimal cv) {

    private static final MathContext WORKING = MathContext.DECIMAL128;
    private static final MathContext SHOWN = new MathContext(6, RoundingMode.HALF_EVEN);

    static Spread of(List<BigDecimal> values) {
        int count = values.size();
        if (count < 2) {
            return new Spread(count, count == 0 ? null : values.get(0), null, null);
        }
        BigDecimal mean = sum(values.stream()).divide(BigDecimal.valueOf(count), WORKING);
        BigDecimal sd = sum(values.stream()
                        .map(value -> value.subtract(mean, WORKING).pow(2)))
                .divide(BigDecimal.valueOf(count - 1L), WORKING)
                .sqrt(WORKING);
        return new Spread(
                count,
                mean.round(SHOWN),
                sd.round(SHOWN),
                mean.signum() == 0 ? null : sd.movePointRight(2).divide(mean, SHOWN));
    }

    private static BigDecimal sum(Stream<BigDecimal> values) {
        return values.reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
