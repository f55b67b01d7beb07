package org.labledger.command.runfile.abi;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.labledger.command.runfile.plate.Plate;
import org.labledger.command.runfile.plate.Positions;
import org.labledger.command.runfile.plate.Readings;
import org.labledger.command.runfile.table.Row;
import org.labledger.command.runfile.value.Cell;
import org.labledger.command.runfile.value.FileFault;
import org.labledger.command.runfile.value.TaskWords;
import org.labledger.kernel.run.Ct;
import org.labledger.kernel.run.Observation;
import org.labledger.kernel.run.Well;

/** The rows of the results table, joined with their set-up and their curves. */
final class Results {

    private final Survey survey;
    private final Setup setup;
    private final Curves curves;
    private final Plate plate = new Plate();
    private final Set<Slot> slots = new HashSet<>();
    private String lastPosition = "";
    private boolean analysed;

    Results(Survey survey, Setup setup, Curves curves) {
        this.survey = survey;
        this.setup = setup;
        this.curves = curves;
    }

    void add(AbiTable table, Row row) {
        Cell ctCell = table.cell(row, Column.CT);
        Ct ct = survey.plain(ctCell).ct();
        if (table.target(row).isEmpty()) {
            if (ct != null) {
                throw ctCell.refuse("the row names no target for it");
            }
            return;
        }
        Slot slot = Slot.of(survey, table, row);
        Setup.Entry planned = setup.of(slot);
        Cell task = table.cell(row, Column.TASK);
        Cell sample = table.cell(row, Column.SAMPLE);
        BigDecimal quantity = survey.plain(table.cell(row, Column.QUANTITY)).number();
        Readings readings = curves.amplification(slot);
        Readings passive = curves.passive(slot);
        int firstCycle = readings.isEmpty() ? passive.firstCycle() : readings.firstCycle();
        Observation observation = new Observation(
                table.target(row).name(),
                task.isEmpty() ? planned.task() : TaskWords.read(task),
                ct,
                InstrumentCall.of(table.cell(row, Column.CALL), table.cell(row, Column.AMP_STATUS), ct != null),
                quantity == null ? planned.quantity() : quantity,
                survey.plain(table.cell(row, Column.THRESHOLD)).number(),
                table.cell(row, Column.OMIT).flag(),
                firstCycle,
                readings.from(firstCycle),
                passive.from(firstCycle));
        plate.add(row.place(), slot.position(), sample.isEmpty() ? planned.sample() : sample.name(), observation);
        slots.add(slot);
        lastPosition = slot.position();
        analysed |= !ctCell.isEmpty() || observation.call() != null || !readings.isEmpty();
    }

    List<Well> wells() {
        if (survey.endsIn(AbiTable.Kind.RESULTS)) {
            requireLastRows();
        }
        List<Well> wells = plate.wells();
        if (!analysed) {
            throw FileFault.noResults("its Ct column is empty");
        }
        return wells;
    }

    /** The software leaves omitted wells out of the results, so a gap proves nothing. A missing end does. */
    private void requireLastRows() {
        Set<String> targets = slots.stream().map(Slot::target).collect(Collectors.toSet());
        Optional<Slot> lost = Stream.concat(setup.slots().stream(), curves.slots().stream())
                .filter(slot -> !slots.contains(slot))
                .filter(slot -> !targets.contains(slot.target()) || isAtOrPastTheEnd(slot.position()))
                .findFirst();
        if (lost.isPresent()) {
            throw FileFault.cutOff(
                    "the results stop short of well " + lost.get().position() + ", which the tables above them list");
        }
    }

    private boolean isAtOrPastTheEnd(String position) {
        return Positions.isOnPlate(position) == Positions.isOnPlate(lastPosition)
                && Positions.ORDER.compare(position, lastPosition) >= 0;
    }
}
