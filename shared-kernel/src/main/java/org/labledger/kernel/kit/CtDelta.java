package org.labledger.kernel.kit;

import java.math.BigDecimal;
import java.util.List;

/** Two targets of a mix that must agree in call, with Cts at most {@code maxDelta} cycles apart. */
public record CtDelta(List<String> targets, BigDecimal maxDelta) {

    public CtDelta {
        targets = List.copyOf(targets);
    }
}
