package org.labledger.command.runfile.abi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.labledger.command.runfile.plate.Positions;
import org.labledger.command.runfile.table.NumberStyle;
import org.labledger.command.runfile.table.Row;
import org.labledger.command.runfile.table.Rows;
import org.labledger.command.runfile.table.TableShape;
import org.labledger.command.runfile.value.Cell;
import org.labledger.command.runfile.value.FileFault;
import org.labledger.command.runfile.value.Limit;

/**
 * The first pass over an export. It learns what has to be known before any value can be read (the decimal mark, which
 * well a number means), and refuses a table whose rows are broken.
 */
final class Survey implements Sections.Listener {

    private static final List<Column> NUMBERS =
            List.of(Column.CT, Column.QUANTITY, Column.THRESHOLD, Column.RN, Column.DELTA_RN);

    private final RunFacts facts = new RunFacts();
    private final NumberStyle numbers = new NumberStyle();
    private final Map<Long, TableShape> shapes = new HashMap<>();

    private final Map<String, String> positions = new HashMap<>();
    private @Nullable AbiTable results;
    private AbiTable.Kind ending = AbiTable.Kind.OTHER;

    private Survey() {}

    static Survey of(Rows rows) {
        Survey survey = new Survey();
        Sections.walk(rows, survey);
        AbiTable results = survey.results;
        if (results == null) {
            throw FileFault.noResults("it has no table with a Ct or Cq column, or is cut off before that table");
        }
        survey.shape(results).requireEvenRows();
        return survey;
    }

    @Override
    public void table(AbiTable table) {

        if (table.kind() == AbiTable.Kind.RESULTS) {
            results = table;
        }
        ending = table.kind();
    }

    @Override
    public void note(Row row) {
        facts.add(row);
        // Only a whole line shows that the table above it is whole.
        if (!row.openEnded() || row.filled().get(0).contains(" = ")) {
            ending = AbiTable.Kind.OTHER;
        } else if (ending != AbiTable.Kind.OTHER
                && row.filled().size() == 1
                && row.filled().get(0).length() == 1) {
            throw FileFault.cutOff("it ends in the middle of line " + row.line());
        }
    }

    @Override
    public void row(AbiTable table, Row row) {
        ending = table.kind();
        TableShape shape = shape(table);
        if (row.openEnded()) {
            shape.requireWholeEnding(row, numberColumns(table));
        }
        boolean inUse = table.index(Column.TARGET) < 0 || !table.target(row).isEmpty();
        if (inUse) {
            shape.add(row);
        }
        if (table.kind() == AbiTable.Kind.RESULTS && inUse && row.width() <= table.index(Column.CT)) {
            throw shape.missingCells(row);
        }
        if (table.kind() != AbiTable.Kind.OTHER) {
            notePosition(table, row);
            // Half of 1,000.5 would speak for a decimal comma, and the refusal would name the wrong cause.
            if (!row.openEnded() || table.kind() == AbiTable.Kind.RESULTS) {
                observeNumbers(table, row);
            }
        }
    }

    RunFacts facts() {
        return facts;
    }

    /** Whether nothing follows a table of this kind, so that rows could be missing from it unnoticed. */
    boolean endsIn(AbiTable.Kind kind) {
        return ending == kind;
    }

    boolean hasValues(AbiTable table, Column column) {
        return shape(table).hasValuesIn(table.index(column));
    }

    Cell plain(Cell number) {
        return numbers.plain(number);
    }

    int passiveColumn(AbiTable table) {
        String dye = facts.passiveReference();
        return table.kind() != AbiTable.Kind.MULTICOMPONENT || dye.isEmpty()
                ? -1
                : table.header().find(List.of(dye));
    }

    /** Older tables give only the well's number, which another table or the size of the block explains. */
    String position(AbiTable table, Row row) {
        Cell cell = table.cell(row, Column.POSITION).or(table.cell(row, Column.WELL));
        if (!AbiTable.isWell(cell.text())) {
            throw cell.refuse("it must name a well, such as A1");
        }
        if (Positions.isOnPlate(cell.text())) {
            return Positions.read(cell);
        }
        int number = plain(cell).count();
        int columns = facts.plateColumns();
        String counted = columns > 0 && number > 0 ? Positions.ofNumber(number, columns) : String.valueOf(number);
        return positions.getOrDefault(cell.text(), counted);
    }

    private TableShape shape(AbiTable table) {
        return shapes.computeIfAbsent(table.header().row().line(), line -> new TableShape(table.header()));
    }

    private List<Integer> numberColumns(AbiTable table) {
        List<Integer> columns = new ArrayList<>(List.of(passiveColumn(table)));
        NUMBERS.forEach(column -> columns.add(table.index(column)));
        columns.removeIf(index -> index < 0);
        return columns;
    }

    private void observeNumbers(AbiTable table, Row row) {
        numbers.observeCt(table.cell(row, Column.CT));
        for (int column : numberColumns(table)) {
            numbers.observe(table.header().cell(row, column));
        }
        for (int column = 0; column < row.width(); column++) {
            if (column != table.index(Column.SAMPLE) && column != table.index(Column.TARGET)) {
                numbers.observeAside(row.text(column));
            }
        }
    }

    private void notePosition(AbiTable table, Row row) {
        String number = row.text(table.index(Column.WELL));
        if (AbiTable.isWell(number) && Positions.isOnPlate(row.text(table.index(Column.POSITION)))) {
            Cell cell = table.cell(row, Column.POSITION);
            String position = Positions.read(cell);
            String earlier = positions.putIfAbsent(number, position);
            if (earlier != null && !earlier.equals(position)) {
                throw cell.refuse("well " + number + " is " + earlier + " elsewhere in the file");
            }
            Limit.WELLS.check(positions.size());
        }
    }
}
