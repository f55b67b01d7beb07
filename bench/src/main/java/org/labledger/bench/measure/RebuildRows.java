package org.labledger.bench.measure;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.labledger.bench.data.Trail;

/** A rebuild of all views and a verification of all sites, against the best rate at which batches were written. */
record RebuildRows(Stand stand, Report report) {

    void measure(double writeRate) {
        Figure writing = Figure.rate("writing", writeRate);
        long events = stand.admin().get("/api/views").path("ledger_position").asLong();
        report.atLeast(
                String.format(Locale.ROOT, "Rebuild of the views, %,d events", events),
                Figure.rate("rebuild", events / Figure.seconds(stand.admin()::rebuildViews)),
                writing,
                1);
        AtomicLong verified = new AtomicLong();
        double seconds = Figure.seconds(() ->
                Trail.SITES.forEach(site -> verified.addAndGet(stand.reader().verify(site))));
        report.atLeast(
                String.format(Locale.ROOT, "Verification, %,d events", verified.get()),
                Figure.rate("verification", verified.get() / seconds),
                writing,
                1);
    }
}
