package org.labledger.command.runfile.table;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.labledger.command.runfile.content.RationedReader;
import org.labledger.command.runfile.value.FileFault;
import org.labledger.command.runfile.value.Limit;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.input.Refusal;

/** Text whose cells are parted by tabs, commas, semicolons or bars, with any line ends. */
public final class DelimitedText implements Rows {

    private static final List<Character> SEPARATORS = List.of('\t', ',', ';', '|');
    private static final int OPENING_CHARACTERS = 200_000;

    private final Supplier<Reader> text;
    private final char separator;
    private final Pattern swallowedRow;

    private DelimitedText(Supplier<Reader> text, char separator) {
        this.text = text;
        this.separator = separator;
        this.swallowedRow = Pattern.compile("[\\r\\n] *[A-Za-z]?\\d+ *[" + separator + "]");
    }

    /**
     * Takes the separator under which a line near the top is the header that the caller looks for. Counting separators
     * would not do: decimal commas can outnumber the tabs.
     */
    public static Optional<Rows> withHeader(Supplier<Reader> text, Predicate<Header> wanted) {
        for (String line : opening(text).lines().toList()) {
            for (char separator : SEPARATORS) {
                if (line.indexOf(separator) >= 0 && wanted.test(roughHeader(line, separator))) {
                    return Optional.of(new DelimitedText(text, separator));
                }
            }
        }
        return Optional.empty();
    }

    private static String opening(Supplier<Reader> text) {
        CharBuffer opening = CharBuffer.allocate(OPENING_CHARACTERS);
        try (Reader reader = text.get()) {
            int count = 0;
            while (count >= 0 && opening.hasRemaining()) {
                count = reader.read(opening);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return opening.flip().toString();
    }

    private static Header roughHeader(String line, char separator) {
        List<String> cells = List.of(line.replace("\"", "").split("[" + separator + "]", -1));
        return new Header(new Row(0, cells, false));
    }

    @Override
    public void forEach(Consumer<Row> action) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        RationedReader source = new RationedReader(text.get(), Limit.ROW_CHARACTERS);
        long line = 1;
        try (CSVParser parser = format.parse(source)) {
            Iterator<CSVRecord> records = parser.iterator();
            while (records.hasNext()) {
                Limit.LINES.check(line);
                source.renew();
                List<String> cells = records.next().stream().map(Names::trim).toList();
                long start = line;
                line = parser.getCurrentLineNumber() + 1;
                boolean openEnded = !records.hasNext() && !source.stoppedAtLineEnd();
                if (!cells.stream().allMatch(String::isEmpty)) {
                    action.accept(checked(new Row(start, cells, openEnded)));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw FileFault.cutOff("a quotation mark that opens on line " + line + " is never closed");
        }
    }

    /** Two stray quotation marks turn all the rows between them into one cell, and their results would vanish. */
    private Row checked(Row row) {
        for (String cell : row.cells()) {
            if (cell.indexOf(separator) >= 0 && swallowedRow.matcher(cell).find()) {
                throw Refusal.malformed(
                        "misaligned_row",
                        row.place() + " opens a quotation mark that runs on over the rows below. Remove it.");
            }
        }
        return row;
    }
}
