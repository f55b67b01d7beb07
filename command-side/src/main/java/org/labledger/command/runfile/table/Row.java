package org.labledger.command.runfile.table;

import java.util.List;

/**
 * One row of trimmed cells.
 *
 * @param line where it starts in the file, from 1
 * @param openEnded whether the file ends in this row without a line end, as a cut-off file does
 */
public record Row(long line, List<String> cells, boolean openEnded) {

    /** Empty for a column that the row does not reach, and for -1. */
    public String text(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public int width() {
        return cells.size();
    }

    /** The cells that hold something. */
    public List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    public String place() {
        return "Line " + line;
    }
}
