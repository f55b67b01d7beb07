package org.labledger.query.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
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

    /** A spreadsheet runs a cell that starts with one of these, and in some locales splits cells at a semicolon. */
    private static final Pattern FORMULA = Pattern.compile("(^|(?<=[;\\t\\r\\n]))(?=[\\s\"]*[=+\\-@＝＋－＠])");

    private LimsExport() {}

    static String of(UUID runId, Release release, List<SampleResult> results) {
        StringBuilder csv = new StringBuilder();
        Set<String> amended = Set.copyOf(release.amendedSamples());
        try (CSVPrinter printer = new CSVPrinter(csv, FORMAT)) {
            for (SampleResult row : results) {
                BigDecimal quantity = row.quantity();
                Call call = row.call();
                printer.printRecord(
                        text(row.sample()),
                        text(row.target()),
                        text(row.limsStatus()),
                        quantity == null ? null : quantity.toPlainString(),
                        String.join(" ", row.errorCodes()),
                        String.join(" ", row.resolvedCodes()),
                        call == null ? null : call.word(),
                        row.ct(),
                        text(row.mix()),
                        text(String.join(" ", row.wells())),
                        runId,
                        release.number(),
                        amended.contains(row.sample()),
                        text(release.signature().name()),
                        release.signature().signedAt());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return csv.toString();
    }

    private static String text(@Nullable String typed) {
        return typed == null ? "" : FORMULA.matcher(typed).replaceAll("'");
    }
}
