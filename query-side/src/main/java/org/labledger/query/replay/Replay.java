package org.labledger.query.replay;

import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.catalog.CatalogEvent;
import org.labledger.kernel.catalog.CatalogListing;
import org.labledger.kernel.catalog.CatalogState;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.kit.KitEvent.KitSaved;
import org.labledger.kernel.kit.KitVersion;
import org.labledger.kernel.ledger.LedgerEvent;
import org.labledger.kernel.proof.SealedEvents;
import org.labledger.kernel.run.PcrRun;
import org.labledger.kernel.run.RunEvent;
import org.labledger.kernel.run.RunEvent.RunAnalysed;
import org.labledger.kernel.run.RunEvent.RunImported;
import org.labledger.kernel.run.RunReport;
import org.labledger.kernel.run.SignOff;
import org.labledger.query.views.Moments;
import org.springframework.stereotype.Component;

/** Folds a stream's events up to a moment: a position, an instant, or null for now. */
@Component
public class Replay {

    /** A run after its last analysis at the time. */
    public record PastRun(RunImported imported, RunAnalysed analysed, SignOff signOff) {

        public RunReport report(PcrRun run) {
            return RunReport.of(imported, run, analysed, signOff);
        }
    }

    private final SealedEvents events;

    Replay(SealedEvents events) {
        this.events = events;
    }

    public CatalogListing catalog(Site lab, @Nullable String asOf, boolean includeDeleted) {
        return catalogWhile(lab, positionOf(asOf, lab), Long.MAX_VALUE, includeDeleted);
    }

    public Optional<KitVersion> kit(Site lab, @Nullable String asOf) {
        return kitWhile(lab, positionOf(asOf, lab), Integer.MAX_VALUE);
    }

    /** Empty where the run had not been analysed yet. A run of a site that the caller lacks is refused. */
    public Optional<PastRun> run(Caller caller, UUID id, @Nullable String asOf) {
        String stream = "run/" + id;
        Site lab = events.siteOf(stream).flatMap(caller::find).orElseThrow(() -> RunReport.notFound(id));
        RunImported imported = null;
        RunAnalysed analysed = null;
        SignOff signOff = SignOff.NONE;
        for (LedgerEvent event : events.stream(lab.name(), stream, positionOf(asOf, lab))) {
            if (event instanceof RunImported source) {
                imported = source;
            } else if (event instanceof RunAnalysed later) {
                analysed = later;
            } else if (event instanceof RunEvent.RunReleased released) {
                signOff = signOff.with(released.release());
            } else if (event instanceof RunEvent.AmendmentOpened opened) {
                signOff = signOff.with(opened.amendment());
            }
        }
        return imported == null || analysed == null
                ? Optional.empty()
                : Optional.of(new PastRun(imported, analysed, signOff));
    }

    public static Refusal notYet(String what) {
        return Refusal.notFound("not_yet", "At that moment there was no " + what + " yet.");
    }

    CatalogListing catalogWhile(Site lab, long position, long version, boolean includeDeleted) {
        CatalogState state = new CatalogState();
        for (LedgerEvent event : events.stream(lab.name(), "catalog/" + lab.name(), position)) {
            if (event instanceof CatalogEvent change && change.version() <= version) {
                state.apply(change);
            }
        }
        return new CatalogListing(
                lab.name(),
                state.version(),
                state.entries().stream()
                        .filter(entry -> includeDeleted || !entry.deleted())
                        .toList());
    }

    Optional<KitVersion> kitWhile(Site lab, long position, int version) {
        KitVersion kit = null;
        for (LedgerEvent event : events.stream(lab.name(), "kit/" + lab.name(), position)) {
            if (event instanceof KitSaved saved && saved.version() <= version) {
                kit = new KitVersion(lab.name(), saved.version(), saved.kit());
            }
        }
        return Optional.ofNullable(kit);
    }

    private long positionOf(@Nullable String asOf, Site lab) {
        if (asOf == null) {
            return Long.MAX_VALUE;
        }
        return Moments.position(asOf).orElseGet(() -> events.positionAt(Moments.instant(asOf, lab.timeZone())));
    }
}
