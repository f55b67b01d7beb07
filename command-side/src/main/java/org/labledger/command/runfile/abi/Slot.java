package org.labledger.command.runfile.abi;

import org.labledger.command.runfile.table.Row;
import org.labledger.kernel.input.Names;

/**
 * One target in one well: what the tables of an export are joined on.
 *
 * @param target as {@link Names#key} gives it
 */
record Slot(String position, String target) {

    static Slot of(Survey survey, AbiTable table, Row row) {
        return new Slot(survey.position(table, row), Names.key(table.target(row).name()));
    }
}
