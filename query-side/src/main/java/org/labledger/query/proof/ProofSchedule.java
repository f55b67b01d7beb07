package org.labledger.query.proof;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.labledger.kernel.access.KnownSites;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.ledger.Journal;
import org.labledger.kernel.ledger.Origin;
import org.labledger.kernel.proof.NotProven;
import org.labledger.kernel.proof.ProofEvent;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * What is done for every site without being asked. It runs on the server's own timer and keeps its notes in the checkpoint
 * folder, because the database is what it watches.
 */
@Component
class ProofSchedule {

    private static final Logger LOG = LoggerFactory.getLogger(ProofSchedule.class);

    private final ScheduledExecutorService timer = Executors.newScheduledThreadPool(2);
    private final Set<String> missed = new HashSet<>();
    private final ProofSettings settings;
    private final SafeFolder notes;
    private final KnownSites sites;
    private final Checkpoints checkpoints;
    private final LiveCheck check;
    private final Journal journal;
    private final Clock clock;

    ProofSchedule(
            ProofSettings settings,
            KnownSites sites,
            Checkpoints checkpoints,
            LiveCheck check,
            Journal journal,
            Clock clock) {
        this.settings = settings;
        this.notes = new SafeFolder(settings.checkpoints(), "schedule");
        this.sites = sites;
        this.checkpoints = checkpoints;
        this.check = check;
        this.journal = journal;
        this.clock = clock;
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        repeat(settings.checkpointEvery(), () -> {
            forEachSite("checkpoint", site -> checkpoints.sign(site.name()));
            findLostSites();
        });
        repeat(
                Collections.min(List.of(settings.verifyEvery(), Duration.ofMinutes(5))),
                () -> forEachSite("verification", this::verifyIfDue));
    }

    @EventListener(ContextClosedEvent.class)
    void stop() throws InterruptedException {
        timer.shutdown();
        if (!timer.awaitTermination(10, TimeUnit.SECONDS)) {
            timer.shutdownNow();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void repeat(Duration pause, Runnable work) {
        timer.scheduleWithFixedDelay(
                () -> attempt("round of the sites", work), 0, pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void forEachSite(String what, Consumer<Site> work) {
        for (Site site : sites.all()) {
            if (!timer.isShutdown()) {
                attempt(what + " of the site " + site.name(), () -> work.accept(site));
            }
        }
    }

    private static void attempt(String what, Runnable work) {
        try {
            work.run();
        } catch (NotProven alarmed) {
            LOG.debug("The scheduled {} is still refused.", what);
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.error("ALARM: the scheduled {} did not finish, and will be tried again: {}", what, e.toString());
        }
    }

    /** A new site has nothing to verify, so its first check comes after one interval. */
    private void verifyIfDue(Site site) {
        String note = Checkpoints.folderOf(site.name()) + "/checked.txt";
        Instant now = clock.instant();
        Optional<Instant> last = notes.locked(() -> notes.read(note)).map(Instant::parse);
        if (last.isPresent()) {
            if (now.isBefore(last.get().plus(settings.verifyEvery()))) {
                return;
            }
            check.run(site, Origin.server("Scheduled verification"));
        }
        notes.locked(() -> {
            notes.write(note, now.toString());
            return now;
        });
    }

    private void findLostSites() {
        Set<String> lost = new HashSet<>(notes.locked(() -> notes.foldersWith(Checkpoints.LATEST)));
        sites.all().forEach(site -> lost.remove(Checkpoints.folderOf(site.name())));
        lost.removeAll(missed);
        for (String folder : lost) {
            String problem = "The checkpoint folder " + folder + " is of a site that the database does not have.";
            LOG.error("ALARM: {}", problem);
            journal.record(
                    Origin.server("Checkpoint"), List.of(new ProofEvent.CheckpointRefused(SiteName.SYSTEM, problem)));
            missed.add(folder);
        }
    }
}
