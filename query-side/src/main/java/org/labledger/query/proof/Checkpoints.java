package org.labledger.query.proof;

import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.ledger.Journal;
import org.labledger.kernel.ledger.Origin;
import org.labledger.kernel.ledger.Sha256;
import org.labledger.kernel.proof.Checkpoint;
import org.labledger.kernel.proof.CheckpointSource;
import org.labledger.kernel.proof.Merkle;
import org.labledger.kernel.proof.MerkleProofs;
import org.labledger.kernel.proof.NotProven;
import org.labledger.kernel.proof.ProofEvent.CheckpointRefused;
import org.labledger.kernel.proof.SealedEvents;
import org.labledger.kernel.proof.SignedNote;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * Signs checkpoints and keeps them outside the database. A tree is signed only if it continues the last one that was,
 * so whoever rewrites the database cannot get the rewritten history signed.
 */
@Component
public class Checkpoints implements CheckpointSource {

    private static final Logger LOG = LoggerFactory.getLogger(Checkpoints.class);
    static final String LATEST = "/latest.txt";
    private static final String SUSPENDED = "/suspended.txt";

    private final Set<SiteName> alarmed = ConcurrentHashMap.newKeySet();
    private final SafeFolder folder;
    private final SigningKeys keys;
    private final SiteTrees trees;
    private final SealedEvents events;
    private final Journal journal;
    private final Clock clock;

    Checkpoints(
            ProofSettings settings,
            SigningKeys keys,
            SiteTrees trees,
            SealedEvents events,
            Journal journal,
            Clock clock) {
        this.folder = new SafeFolder(settings.checkpoints(), "checkpoints");
        this.keys = keys;
        this.trees = trees;
        this.events = events;
        this.journal = journal;
        this.clock = clock;
    }

    /** A checkpoint of all that is committed; where the ledger was tampered with, the last one that was signed. */
    public SignedNote best(SiteName site) {
        try {
            return sign(site);
        } catch (NotProven tampered) {
            return kept(site).orElseThrow(() -> tampered);
        }
    }

    /** Where there can be none, it raises the alarm first. */
    @Override
    public SignedNote sign(SiteName site) {
        try {
            SignedNote note = folder.locked(() -> signNext(site));
            alarmed.remove(site);
            return note;
        } catch (NotProven tampered) {
            if (alarmed.add(site)) {
                LOG.error("ALARM: no checkpoint is signed for the site {}. {}", site, tampered.getMessage());
                journal.record(
                        Origin.server("Checkpoint"),
                        List.of(new CheckpointRefused(site, String.valueOf(tampered.getMessage()))));
            }
            throw tampered;
        }
    }

    Optional<SignedNote> kept(SiteName site) {
        return folder.locked(() -> readKept(site));
    }

    /** Signing trusts the tree's stored hashes, so it stops once a walk of the events has found one of them wrong. */
    void suspend(SiteName site, String problem) {
        folder.locked(() -> {
            folder.write(folderOf(site) + SUSPENDED, problem);
            return problem;
        });
    }

    void resume(SiteName site) {
        folder.locked(() -> folder.delete(folderOf(site) + SUSPENDED));
    }

    private Optional<SignedNote> readKept(SiteName site) throws IOException {
        return folder.read(folderOf(site) + LATEST).map(SignedNote::parse);
    }

    private SignedNote signNext(SiteName site) throws IOException {
        folder.read(folderOf(site) + SUSPENDED).ifPresent(problem -> {
            throw new NotProven("The last verification failed. " + problem);
        });
        Optional<SignedNote> last = readKept(site);
        SigningKeys.Stored key = keys.present();
        Merkle tree = trees.of(site);
        long size = events.size(site);
        Checkpoint next = Checkpoint.of(key.chain().present().name(), site, size, tree.root(size));
        last.map(Checkpoint::in).filter(before -> before.size() > 0).ifPresent(before -> {
            if (size < before.size()
                    || !MerkleProofs.isConsistent(
                            before.size(),
                            size,
                            before.rootHash(),
                            next.rootHash(),
                            tree.consistency(before.size(), size))) {
                throw new NotProven("The ledger's " + size + " events do not continue the checkpoint of "
                        + before.size() + " that was kept.");
            }
        });
        SignedNote note = key.sign(next.text());
        if (!last.equals(Optional.of(note))) {
            folder.write(folderOf(site) + LATEST, note.toString());
            folder.write(
                    folderOf(site) + "/" + LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC) + ".txt",
                    note.toString());
        }
        return note;
    }

    /** Readable, and safe and distinct whatever the site is called. */
    static String folderOf(SiteName site) {
        String readable = site.value().replaceAll("[^A-Za-z0-9]+", "-");
        return readable.substring(0, Math.min(readable.length(), 40)) + "-"
                + HexFormat.of().formatHex(Sha256.ofLines(site.value()), 0, 6);
    }
}
