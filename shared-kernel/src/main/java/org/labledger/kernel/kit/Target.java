package org.labledger.kernel.kit;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.input.Names;

/**
 * One thing that a mix measures. A null setting was not given, and the rule that reads it supplies the default.
 *
 * @param aliases other names that files use for it, such as its dye
 * @param efficiencyMin in percent, as is {@code efficiencyMax}
 * @param multiplier turns a quantity read off the standard curve into the reported one
 * @param loq the lowest quantity that is reported as measured, as {@code hiq} is the highest
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Target(
        String name,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> aliases,
        @Nullable Boolean internalControl,
        @Nullable BigDecimal ctCutoff,
        @Nullable BigDecimal ctInhibitionDelta,
        @Nullable BigDecimal icCtMax,
        @Nullable BigDecimal r2Min,
        @Nullable BigDecimal slopeMin,
        @Nullable BigDecimal slopeMax,
        @Nullable BigDecimal efficiencyMin,
        @Nullable BigDecimal efficiencyMax,
        @Nullable BigDecimal multiplier,
        @Nullable BigDecimal loq,
        @Nullable BigDecimal hiq,
        @Nullable BigDecimal adjacentWeakCt,
        @Nullable BigDecimal adjacentStrongCt,
        @Nullable BigDecimal threshold,
        @Nullable BigDecimal maxCtForDiscrepancy,
        @Nullable BigDecimal ctDiscrepancyDelta,
        @Nullable BigDecimal minimumFluorescence,
        @Nullable BigDecimal maximumFluorescence,
        @Nullable BigDecimal indeterminateCt,
        @Nullable BigDecimal repeatLogDelta) {
    public Target {
        aliases = aliases == null ? List.of() : List.copyOf(aliases);
    }

    /** A target with every setting at its default. */
    public static Target plain(String name, List<String> aliases, boolean internal) {
        return new Target(
                name,
                aliases,
                internal ? true : null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    public boolean internal() {
        return Boolean.TRUE.equals(internalControl);
    }

    /** The name, then the aliases. */
    public List<String> allNames() {
        return Stream.concat(Stream.of(name), aliases.stream()).toList();
    }

    public boolean answersTo(String nameOrAlias) {
        return Names.same(name, nameOrAlias)
                || (!aliases.isEmpty() && aliases.stream().anyMatch(alias -> Names.same(alias, nameOrAlias)));
    }
}
