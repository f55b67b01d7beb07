package org.labledger.kernel.run;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fluorescence for consecutive cycles. A missing reading, a hole, is NaN here and null in JSON. */
public final class Curve {

    public static final Curve NONE = new Curve(new double[0]);

    private final double[] readings;

    private Curve(double[] readings) {
        this.readings = readings;
    }

    public static Curve of(double... readings) {
        return new Curve(readings.clone());
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Curve of(List<@Nullable Double> readings) {
        return new Curve(readings.stream()
                .mapToDouble(reading -> reading == null ? Double.NaN : reading)
                .toArray());
    }

    public int size() {
        return readings.length;
    }

    /** The reading at a zero-based index. */
    public double at(int index) {
        return readings[index];
    }

    @JsonValue
    public List<@Nullable Double> toList() {
        List<@Nullable Double> list = new ArrayList<>(readings.length);
        for (double reading : readings) {
            list.add(Double.isFinite(reading) ? reading : null);
        }
        return list;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Curve curve && Arrays.equals(readings, curve.readings);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(readings);
    }

    @Override
    public String toString() {
        return Arrays.toString(readings);
    }

    /** The number of readings that are missing or not finite. */
    public int holes() {
        int holes = 0;
        for (int index = 0; index < size(); index++) {
            holes += Double.isFinite(at(index)) ? 0 : 1;
        }
        return holes;
    }
}
