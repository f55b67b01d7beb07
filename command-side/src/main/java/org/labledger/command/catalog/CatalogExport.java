package org.labledger.command.catalog;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.labledger.kernel.answer.CsvCell;
import org.labledger.kernel.catalog.ErrorCode;
import org.labledger.kernel.catalog.Resolution;
import org.labledger.kernel.input.Word;

/** The files that a catalog is exported as. */
enum CatalogExport implements Word {
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CSV("text/csv;charset=UTF-8");

    /** What XML would drop or change, and text that would be taken for the escape of such a character. */
    private static final Pattern ESCAPED_IN_XLSX = Pattern.compile("[\\r\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4})");

    private static final int COLUMN_WIDTH = 26;

    private final String mediaType;

    CatalogExport(String mediaType) {
        this.mediaType = mediaType;
    }

    String mediaType() {
        return mediaType;
    }

    byte[] write(List<ErrorCode> codes) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            switch (this) {
                case XLSX -> writeWorkbook(rows(codes), bytes);
                case CSV -> writeCsv(rows(codes), bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A code's own fields are on its first row only, so that there is one place to edit them. */
    private static List<List<String>> rows(List<ErrorCode> codes) {
        List<CatalogColumn> columns = List.of(CatalogColumn.values());
        List<List<String>> rows = new ArrayList<>();
        rows.add(columns.stream().map(CatalogColumn::word).toList());
        for (ErrorCode code : codes) {
            for (int i = 0; i < Math.max(1, code.resolutions().size()); i++) {
                Resolution resolution =
                        code.resolutions().isEmpty() ? null : code.resolutions().get(i);
                boolean first = i == 0;
                rows.add(columns.stream()
                        .map(column -> first || column.isOfResolution() || column == CatalogColumn.ERROR_CODE
                                ? column.textOf(code, resolution)
                                : "")
                        .toList());
            }
        }
        return rows;
    }

    private static void writeCsv(List<List<String>> rows, OutputStream out) throws IOException {
        // Without the mark, Excel reads a code page. With every cell quoted, no locale can split one into a formula.
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        text.write('\uFEFF');
        try (CSVPrinter csv =
                CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get().print(text)) {
            for (List<String> row : rows) {
                csv.printRecord(row.stream().map(CsvCell::of));
            }
        }
    }

    private static void writeWorkbook(List<List<String>> rows, OutputStream out) throws IOException {
        try (var book = new SXSSFWorkbook(null, -1, false, true)) {
            // The text format keeps a cell from becoming a formula or a date when somebody edits it.
            CellStyle asText = book.createCellStyle();
            asText.setDataFormat(book.createDataFormat().getFormat("@"));
            asText.setQuotePrefixed(true);
            var sheet = book.createSheet("Error codes");
            sheet.setDefaultColumnWidth(COLUMN_WIDTH);
            sheet.createFreezePane(1, 1);
            for (int line = 0; line < rows.size(); line++) {
                var row = sheet.createRow(line);
                for (int column = 0; column < rows.get(line).size(); column++) {
                    var cell = row.createCell(column);
                    cell.setCellStyle(asText);
                    cell.setCellValue(ESCAPED_IN_XLSX
                            .matcher(rows.get(line).get(column))
                            .replaceAll(found ->
                                    "_x%04X_".formatted((int) found.group().charAt(0))));
                }
            }
            book.write(out);
        }
    }
}
