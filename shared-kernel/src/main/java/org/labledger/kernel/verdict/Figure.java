package org.labledger.kernel.verdict;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A finding's measured value or limit: a number, or words where the rule does not compare numbers. */
public final class Figure {

    private final Object value;

    private Figure(Object value) {
        this.value = value;
    }

    public static Figure of(BigDecimal number) {
        return new Figure(new BigDecimal(number.toPlainString()));
    }

    public static Figure of(long number) {
        return new Figure(BigDecimal.valueOf(number));
    }

    public static Figure of(String words) {
        return new Figure(words);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Figure fromJson(Object value) {
        return value instanceof Number ? of(new BigDecimal(value.toString())) : of(value.toString());
    }

    /** A {@link BigDecimal} or a {@link String}. */
    @JsonValue
    public Object value() {
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Figure figure && value.equals(figure.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }
}
