package org.labledger.command.runfile.table;

import java.util.List;
import org.labledger.command.runfile.value.Cell;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.input.Refusal;

/** A row of headings, in which columns are found by what they are called and never by where they are. */
public final class Header {

    private final Row row;
    private final List<String> keys;

    public Header(Row row) {
        this.row = row;
        this.keys = row.cells().stream().map(Header::key).toList();
    }

    /**
     * A heading in lower case without spaces and punctuation. Whatever a code page may have made of a letter outside
     * ASCII becomes one question mark, so {@code Cт} is {@code c?} and {@code ΔRn} is {@code ?rn} however they were
     * saved, and {@code ΔCt} never turns into {@code ct}.
     */
    public static String key(String heading) {
        String text = Names.trim(heading);
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean foreign = c == '?'
                    || (c > '~' && !Character.isSpaceChar(c))
                    || (c == '_' && (i == 0 || i == text.length() - 1));
            if (!foreign && Character.isLetterOrDigit(c)) {
                key.append(Character.toLowerCase(c));
            } else if (foreign && (key.isEmpty() || key.charAt(key.length() - 1) != '?')) {
                key.append('?');
            }
        }
        return key.toString();
    }

    public Row row() {
        return row;
    }

    /** The number of columns up to the last one that has a heading. */
    public int width() {
        int width = keys.size();
        while (width > 0 && row.text(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public boolean has(List<String> spellings) {
        return spellings.stream().anyMatch(keys::contains);
    }

    /** The column of the first spelling that is there, or -1. Two columns of that name are refused. */
    public int find(List<String> spellings) {
        for (String spelling : spellings) {
            int column = keys.indexOf(spelling);
            if (column != keys.lastIndexOf(spelling)) {
                throw Refusal.invalid(
                        "duplicate_column",
                        row.place() + " has two columns called " + Refusal.quote(row.text(column)) + ". Remove one.");
            }
            if (column >= 0) {
                return column;
            }
        }
        return -1;
    }

    public Cell cell(Row data, int column) {
        String place = column < 0 ? data.place() : data.place() + ", column \"" + shortHeading(column) + "\"";
        return new Cell(place, data.text(column));
    }

    private String shortHeading(int column) {
        String heading = row.text(column);
        boolean printable = heading.length() < 40 && heading.chars().noneMatch(Character::isISOControl);
        return printable ? heading : String.valueOf(column + 1);
    }
}
