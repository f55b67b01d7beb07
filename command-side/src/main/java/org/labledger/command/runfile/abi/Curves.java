package org.labledger.command.runfile.abi;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.labledger.command.runfile.plate.Readings;
import org.labledger.command.runfile.table.Row;
import org.labledger.command.runfile.value.FileFault;
import org.labledger.command.runfile.value.Limit;

/** The amplification curves of an export, and the readings of its passive reference dye. */
final class Curves {

    private static final Readings NONE = new Readings();

    private final Survey survey;
    private final Map<Slot, Readings> amplification = new LinkedHashMap<>();
    private final Map<String, Readings> passive = new HashMap<>();

    Curves(Survey survey) {
        this.survey = survey;
    }

    void addAmplification(AbiTable table, Row row) {
        if (table.target(row).isEmpty()) {
            return;
        }
        // Raw Rn is preferred: baseline subtraction hides a drift or a jump.
        Column signal = survey.hasValues(table, Column.RN) ? Column.RN : Column.DELTA_RN;
        add(
                amplification.computeIfAbsent(Slot.of(survey, table, row), slot -> new Readings()),
                table,
                row,
                table.index(signal));
        Limit.OBSERVATIONS.check(amplification.size());
    }

    void addPassive(AbiTable table, Row row) {
        int column = survey.passiveColumn(table);
        if (column >= 0) {
            add(passive.computeIfAbsent(survey.position(table, row), position -> new Readings()), table, row, column);
            Limit.WELLS.check(passive.size());
        }
    }

    private void add(Readings curve, AbiTable table, Row row, int column) {
        curve.add(
                survey.plain(table.cell(row, Column.CYCLE)),
                survey.plain(table.header().cell(row, column)).reading());
    }

    Readings amplification(Slot slot) {
        return amplification.getOrDefault(slot, NONE);
    }

    Readings passive(Slot slot) {
        return passive.getOrDefault(slot.position(), NONE);
    }

    Set<Slot> slots() {
        return amplification.keySet();
    }

    /** All wells go through the same cycles, so where the file ends in a table of curves, a short one was cut. */
    void requireWholeEnding() {
        if (survey.endsIn(AbiTable.Kind.AMPLIFICATION)) {
            requireOneLength(amplification.values());
        } else if (survey.endsIn(AbiTable.Kind.MULTICOMPONENT)) {
            requireOneLength(passive.values());
        }
    }

    private static void requireOneLength(Collection<Readings> curves) {
        List<Integer> lengths =
                curves.stream().map(Readings::lastCycle).distinct().sorted().toList();
        if (lengths.size() > 1) {
            throw FileFault.cutOff("a curve in its last table stops at cycle " + lengths.get(0) + " of "
                    + lengths.get(lengths.size() - 1));
        }
    }
}
