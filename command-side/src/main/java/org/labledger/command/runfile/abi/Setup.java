package org.labledger.command.runfile.abi;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.labledger.command.runfile.table.Row;
import org.labledger.command.runfile.value.Limit;
import org.labledger.command.runfile.value.TaskWords;
import org.labledger.kernel.run.Task;

/** The plate as it was set up. It fills in the columns that were left out of the results table. */
final class Setup {

    /** What the set-up says about one target in one well. */
    record Entry(
            @Nullable String sample, Task task, @Nullable BigDecimal quantity) {}

    private static final Entry UNLISTED = new Entry(null, Task.UNKNOWN, null);

    private final Map<Slot, Entry> entries = new LinkedHashMap<>();

    void add(Survey survey, AbiTable table, Row row) {
        if (!table.target(row).isEmpty()) {
            entries.put(
                    Slot.of(survey, table, row),
                    new Entry(
                            table.cell(row, Column.SAMPLE).optionalName(),
                            TaskWords.read(table.cell(row, Column.TASK)),
                            survey.plain(table.cell(row, Column.QUANTITY)).number()));
            Limit.OBSERVATIONS.check(entries.size());
        }
    }

    Entry of(Slot slot) {
        return entries.getOrDefault(slot, UNLISTED);
    }

    Set<Slot> slots() {
        return entries.keySet();
    }
}
