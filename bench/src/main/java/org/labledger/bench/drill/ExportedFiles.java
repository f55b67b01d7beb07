package org.labledger.bench.drill;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.StreamSupport;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Opens an export's files as their reader would. */
final class ExportedFiles {

    private static final String POSITION = "Position";

    private ExportedFiles() {}

    static List<Long> positionsInCsv(byte[] content) throws IOException {
        try (CSVParser rows = CSVParser.parse(
                new String(content, StandardCharsets.UTF_8),
                CSVFormat.RFC4180.builder().setHeader().get())) {
            return rows.stream().map(row -> Long.valueOf(row.get(POSITION))).toList();
        }
    }

    static List<Long> positionsInWorkbook(byte[] content) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(content))) {
            Sheet sheet = workbook.getSheetAt(0);
            int column = StreamSupport.stream(sheet.getRow(0).spliterator(), false)
                    .filter(heading -> heading.getStringCellValue().equals(POSITION))
                    .mapToInt(Cell::getColumnIndex)
                    .findFirst()
                    .orElseThrow();
            return StreamSupport.stream(sheet.spliterator(), false)
                    .skip(1)
                    .map(row -> (long) row.getCell(column).getNumericCellValue())
                    .toList();
        }
    }

    static boolean isFinishedPdf(byte[] content) {
        String text = new String(content, StandardCharsets.ISO_8859_1).strip();
        return text.startsWith("%PDF-") && text.endsWith("%%EOF");
    }
}
