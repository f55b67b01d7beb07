package org.labledger.command.runfile.abi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.command.runfile.plate.Positions;
import org.labledger.command.runfile.table.Header;
import org.labledger.command.runfile.table.Row;
import org.labledger.command.runfile.value.Cell;
import org.labledger.kernel.input.Names;

/** The keys and values above the tables, written {@code * Key = value}, {@code # Key: value} or in two cells. */
final class RunFacts {

    private static final List<String> NAME = List.of("experimentname");
    private static final List<String> FILE = List.of("experimentfilename", "filename");
    private static final List<String> INSTRUMENT =
            List.of("instrumentname", "instrumentserialnumber", "instrumenttype");
    private static final List<String> BLOCK = List.of("blocktype");
    private static final List<String> PASSIVE = List.of("passivereference");
    /** "Data" is the software's own spelling. */
    private static final List<String> TIME = List.of(
            "runstartdatetime",
            "runstartdatatime",
            "experimentrunstarttime",
            "experimentrunendtime",
            "runenddatetime",
            "runenddatatime");

    private static final Set<String> KEPT = Stream.of(NAME, FILE, INSTRUMENT, BLOCK, PASSIVE, TIME)
            .flatMap(List::stream)
            .collect(Collectors.toUnmodifiableSet());
    private static final Pattern KEY_AND_VALUE = Pattern.compile("([^=:]*)[=:](.*)", Pattern.DOTALL);
    private static final Pattern BLOCK_SIZE = Pattern.compile("(?<!\\d)(48|96|384)(?!\\d)");

    private final Map<String, Cell> facts = new HashMap<>();

    void add(Row row) {
        List<String> cells = new ArrayList<>(row.filled());
        String key = cells.remove(0);
        Matcher joined = KEY_AND_VALUE.matcher(key);
        if (joined.matches()) {
            key = joined.group(1);
            cells.add(0, Names.trim(joined.group(2)));
        }
        // A value with a comma in it is spread over several cells.
        cells.removeIf(String::isEmpty);
        Cell value =
                Cell.of(row.place() + " (" + key.replaceAll("[^\\w /]", "").strip() + ")", String.join(", ", cells));
        if (KEPT.contains(Header.key(key)) && !value.saysNone()) {
            facts.putIfAbsent(Header.key(key), value);
        }
    }

    @Nullable
    String name() {
        Cell file = first(FILE);
        String base = file.text()
                .substring(Math.max(file.text().lastIndexOf('\\'), file.text().lastIndexOf('/')) + 1);
        return first(NAME)
                .or(Cell.of(file.place(), base.replaceFirst("(?i)\\.(eds|sds)$", "")))
                .optionalName();
    }

    @Nullable
    String instrument() {
        return first(INSTRUMENT).optionalName();
    }

    /** The start of the run, else its end. "Date Created" is when the file was made, which can be years later. */
    Cell time() {
        return first(TIME);
    }

    /** The dye, as a heading's key; empty when there is none. */
    String passiveReference() {
        return Header.key(first(PASSIVE).text());
    }

    /** The columns of the block, or 0 when the file does not say. */
    int plateColumns() {
        Matcher size = BLOCK_SIZE.matcher(first(BLOCK).text());
        return size.find() ? Positions.columnsOf(Integer.parseInt(size.group())) : 0;
    }

    private Cell first(List<String> keys) {
        return keys.stream()
                .filter(facts::containsKey)
                .map(facts::get)
                .findFirst()
                .orElse(Cell.of("The header", ""));
    }
}
