package org.labledger.query.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.labledger.kernel.answer.CsvCell;
import org.labledger.kernel.run.Call;
import org.labledger.kernel.run.Release;
import org.labledger.kernel.verdict.SampleResult;

/** The signed results of a run as CSV. */
final class LimsExport {

    private static final CSVFormat FORMAT = CSVFormat.RFC4180
            .builder()
            .setHeader(
                    "sample",
                    "target",
                    "lims_status",
                    "quantity",
                    "error_codes",
                    "resolved_codes",
                    "call",
                    "ct",
                    "mix",
                    "wells",
                    "run_id",
                    "release",
                    "amended",
                    "signed_by",
                    "signed_at")
            .get();

    private LimsExport() {}

    static String of(UUID runId, Release release, List<SampleResult> results) {
        StringBuilder csv = new StringBuilder();
        Set<String> amended = Set.copyOf(release.amendedSamples());
        try (CSVPrinter printer = new CSVPrinter(csv, FORMAT)) {
            for (SampleResult row : results) {
                BigDecimal quantity = row.quantity();
                Call call = row.call();
                printer.printRecord(
                        CsvCell.of(row.sample()),
                        CsvCell.of(row.target()),
                        CsvCell.of(row.limsStatus()),
                        quantity == null ? null : quantity.toPlainString(),
                        String.join(" ", row.errorCodes()),
                        String.join(" ", row.resolvedCodes()),
                        call == null ? null : call.word(),
                        row.ct(),
                        CsvCell.of(row.mix()),
                        CsvCell.of(String.join(" ", row.wells())),
                        runId,
                        release.number(),
                        amended.contains(row.sample()),
                        CsvCell.of(release.signature().name()),
                        release.signature().signedAt());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return csv.toString();
    }
}
