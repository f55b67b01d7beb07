package org.labledger.command.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.labledger.command.runfile.table.Header;
import org.labledger.command.runfile.table.Row;
import org.labledger.command.runfile.value.Cell;
import org.labledger.kernel.answer.CsvCell;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.json.Json;

/** The rows of one code in an uploaded table. They go through the checks of a JSON request, and a refusal names the cell. */
final class CodeRows {
    private static final Pattern FIELD_PATH = Pattern.compile("(?:resolutions\\[(\\d+)]\\.)?([a-z_]+)(?:\\[\\d+])? ");
    private static final int MOST_ROWS = 100;

    private final Map<CatalogColumn, Cell> fields = new EnumMap<>(CatalogColumn.class);
    private final List<Map<CatalogColumn, Cell>> resolutions = new ArrayList<>();
    private boolean listsResolutions;

    void add(Header header, Row row) {
        Map<CatalogColumn, Cell> resolution = new EnumMap<>(CatalogColumn.class);
        for (CatalogColumn column : CatalogColumn.values()) {
            int index = header.find(column.headings());
            if (index >= 0) {
                Cell written = header.cell(row, index);
                // The row itself is let go: a table may have many of them.
                Cell cell = new Cell(
                        written.place(),
                        row.isInWorkbook() ? written.intactText() : CsvCell.typed(written.intactText()));
                (column.isOfResolution() ? resolution : fields)
                        .merge(column, cell, (first, again) -> agreed(column, first, again));
            }
        }
        listsResolutions = !resolution.isEmpty();
        if (resolution.values().stream().anyMatch(cell -> !cell.isEmpty())) {
            resolutions.add(resolution);
            if (resolutions.size() > MOST_ROWS) {
                throw code().refuse("it has too many resolutions");
            }
        }
    }

    Cell code() {
        return Objects.requireNonNull(fields.get(CatalogColumn.ERROR_CODE));
    }

    /** The checked fields, for a code that is new or one that is not. */
    CodeChange change(boolean isNew) {
        Cell status = fields.get(CatalogColumn.LIMS_STATUS);
        CodeFields given = new CodeFields(
                code().text(),
                text(fields, CatalogColumn.ERROR_MESSAGE),
                wordOrNumber(CatalogColumn.ERROR_LEVEL),
                wordOrNumber(CatalogColumn.ERROR_TYPE),
                flag(fields, CatalogColumn.DOES_PREVENT_ANALYSE),
                flag(fields, CatalogColumn.IS_INHIBITED),
                flag(fields, CatalogColumn.CAUSES_MISSING_MIXES),
                status == null ? null : Json.MAPPER.getNodeFactory().stringNode(status.text()),
                text(fields, CatalogColumn.FAMILY),
                listsResolutions
                        ? resolutions.stream()
                                .<@Nullable ResolutionFields>map(CodeRows::resolution)
                                .toList()
                        : null,
                null,
                null,
                null);
        try {
            return isNew ? given.asCreation("") : given.asChange("");
        } catch (Refusal refusal) {
            throw placed(refusal);
        }
    }

    private static Cell agreed(CatalogColumn column, Cell first, Cell again) {
        if (column != CatalogColumn.ERROR_CODE
                && !first.isEmpty()
                && !again.isEmpty()
                && !first.text().equals(again.text())) {
            throw again.refuse(first.place() + " gives the same code " + Refusal.quote(first.text()));
        }
        return first.or(again);
    }

    private static ResolutionFields resolution(Map<CatalogColumn, Cell> cells) {
        String rules = text(cells, CatalogColumn.RESOLUTION_SKIP_RULES);
        return new ResolutionFields(
                text(cells, CatalogColumn.RESOLUTION_CODE),
                text(cells, CatalogColumn.RESOLUTION_MESSAGE),
                rules == null ? null : Arrays.<@Nullable String>asList(rules.split("[\\s\\p{Z},;]+")),
                text(cells, CatalogColumn.RESOLUTION_LIMS_STATUS),
                text(cells, CatalogColumn.RESOLUTION_SET_CALL),
                text(cells, CatalogColumn.RESOLUTION_AFFECTS),
                flag(cells, CatalogColumn.RESOLUTION_NEEDS_APPROVAL));
    }

    /** Puts the row and the column in place of the JSON path with which a refusal begins. */
    private Refusal placed(Refusal refusal) {
        String message = String.valueOf(refusal.getMessage());
        Matcher path = FIELD_PATH.matcher(message);
        if (!path.lookingAt()) {
            return refusal;
        }
        boolean ofResolution = path.group(1) != null;
        Map<CatalogColumn, Cell> cells = ofResolution ? resolutions.get(Integer.parseInt(path.group(1))) : fields;
        String heading = (ofResolution ? "resolution_" : "") + path.group(2);
        String place = cells.entrySet().stream()
                .filter(cell -> cell.getKey().word().equals(heading))
                .map(cell -> cell.getValue().place())
                .findFirst()
                .orElse(code().place() + " is " + Refusal.quote(code().text()) + ", whose " + heading);
        return Refusal.invalidField(place, message.substring(path.end()));
    }

    private @Nullable String wordOrNumber(CatalogColumn column) {
        String text = text(fields, column);
        return text == null ? null : text.replaceFirst("^(\\d)[.,]0+$", "$1");
    }

    private static @Nullable String text(Map<CatalogColumn, Cell> cells, CatalogColumn column) {
        Cell cell = cells.get(column);
        return (cell == null || cell.isEmpty()) ? null : cell.text();
    }

    private static @Nullable Boolean flag(Map<CatalogColumn, Cell> cells, CatalogColumn column) {
        Cell cell = cells.get(column);
        return (cell == null || cell.isEmpty()) ? null : cell.flag();
    }
}
