package org.labledger.kernel.run;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;

/** A threshold cycle, kept as the decimal that the file wrote so that limits compare exactly. */
public record Ct(@JsonValue BigDecimal cycles) {

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Ct {}

    public static Ct of(String cycles) {
        return new Ct(new BigDecimal(cycles));
    }

    public boolean isAfter(BigDecimal limit) {
        return cycles.compareTo(limit) > 0;
    }

    public boolean isBefore(BigDecimal limit) {
        return cycles.compareTo(limit) < 0;
    }

    @Override
    public String toString() {
        return cycles.toPlainString();
    }
}
