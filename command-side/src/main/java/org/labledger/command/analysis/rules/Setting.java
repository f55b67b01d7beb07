package org.labledger.command.analysis.rules;

import java.time.LocalDate;
import org.labledger.command.analysis.plate.CodeBook;
import org.labledger.command.analysis.plate.Plate;

/**
 * What one analysis holds constant for every rule.
 *
 * @param day the site's local day of the run
 */
public record Setting(Plate plate, LocalDate day, CodeBook codes, EarlierResults earlier) {}
