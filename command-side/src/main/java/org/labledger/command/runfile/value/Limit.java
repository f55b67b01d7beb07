package org.labledger.command.runfile.value;

import java.util.Locale;
import org.labledger.kernel.input.Refusal;

/** How much a file may hold. Each is well above real runs, and together they keep a read within a 256 MB heap. */
public enum Limit {
    UNPACKED_BYTES(256 * 1024 * 1024, "bytes when unpacked"),
    ZIP_ENTRIES(1_000, "zip entries"),
    LINES(1_000_000, "lines"),
    ROW_CHARACTERS(100_000, "characters in one row"),
    TABLES(100, "tables"),
    WELLS(10_000, "wells"),
    TARGETS_PER_WELL(32, "targets in one well"),
    OBSERVATIONS(40_000, "results (wells times targets)"),
    CYCLES(100, "cycles"),
    /** Some instruments count from cycle 0. */
    READINGS(101, "readings in one curve"),
    JSON_FIELDS(100, "fields in one JSON object"),
    XML_DEPTH(64, "levels of nested XML elements"),
    XML_NAMES(2_000, "different XML names"),
    TOKEN_CHARACTERS(1_000_000, "characters in one value, tag or comment"),
    XML_DECLARATIONS(50_000, "declared samples, sample types, quantities, targets and runs");

    private final int max;
    private final String unit;

    Limit(int max, String unit) {
        this.max = max;
        this.unit = unit;
    }

    public int max() {
        return max;
    }

    public void check(long count) {
        if (count > max) {
            throw Refusal.tooLarge(
                    String.format(Locale.ROOT, "The file has more than %,d %s, which is the limit.", max, unit));
        }
    }
}
