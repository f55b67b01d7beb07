package org.labledger.command.run;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.labledger.command.catalog.Catalogs;
import org.labledger.command.kit.Kits;
import org.labledger.command.ledger.Ledger;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.catalog.CatalogState;
import org.labledger.kernel.kit.Kit;
import org.labledger.kernel.run.RunEvent;
import org.labledger.kernel.run.UploadedFiles;
import org.labledger.kernel.verdict.Verdict;
import org.springframework.stereotype.Component;

/** Judges a site's latest runs under a kit that is not saved, each with its decisions and the history that it has. */
@Component
class KitTrial {

    record ChangedRun(
            UUID id,
            String name,
            Instant runAt,
            boolean released,
            @JsonUnwrapped VerdictChange change) {}

    /** Only the runs that would get another verdict are listed, the latest first. */
    record TrialReport(int runsTried, List<ChangedRun> data) {}

    private final Ledger ledger;
    private final RunRegister register;
    private final Catalogs catalogs;
    private final UploadedFiles files;
    private final Analyst analyst;

    KitTrial(Ledger ledger, RunRegister register, Catalogs catalogs, UploadedFiles files, Analyst analyst) {
        this.ledger = ledger;
        this.register = register;
        this.catalogs = catalogs;
        this.files = files;
        this.analyst = analyst;
    }

    /** Takes no lock, so that a long trial holds up no upload. */
    TrialReport of(Site lab, Kit kit, int count) {
        CatalogState catalog = catalogs.of(lab.name());
        Kits.requireCodes(kit, catalog);
        List<UUID> runs = register.latest(lab.name(), count);
        return new TrialReport(
                runs.size(),
                runs.stream()
                        .flatMap(id -> tryOn(id, lab, kit, catalog).stream())
                        .toList());
    }

    private Optional<ChangedRun> tryOn(UUID id, Site lab, Kit kit, CatalogState catalog) {
        RunState run = new RunState();
        ledger.stream(Run.streamOf(id)).forEach(stored -> run.apply((RunEvent) stored.event()));
        RunEvent.RunImported imported = run.imported();
        Verdict verdict = analyst.rehearse(lab, imported, files.withCurves(imported), run.decisions(), kit, catalog);
        return VerdictChange.between(run.latest().verdict(), verdict)
                .map(change -> new ChangedRun(
                        id,
                        imported.name(),
                        imported.runAt(),
                        run.signOff().inForce().isPresent(),
                        change));
    }
}
