package org.labledger.query.proof;

import java.util.List;
import java.util.Optional;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.ledger.Journal;
import org.labledger.kernel.ledger.Origin;
import org.labledger.kernel.node.Alarms;
import org.labledger.kernel.proof.Checkpoint;
import org.labledger.kernel.proof.CheckpointSource;
import org.labledger.kernel.proof.Merkle;
import org.labledger.kernel.proof.MerkleProofs;
import org.labledger.kernel.proof.NotProven;
import org.labledger.kernel.proof.ProofEvent.CheckpointRefused;
import org.labledger.kernel.proof.SealedEvents;
import org.labledger.kernel.proof.SignedNote;
import org.springframework.stereotype.Component;

/**
 * Signs checkpoints and keeps them outside the database. A tree is signed only if it continues the last one that was,
 * so whoever rewrites the database cannot get the rewritten history signed.
 */
@Component
public class Checkpoints implements CheckpointSource {

    private final CheckpointFolder folder;
    private final SigningKeys keys;
    private final SiteTrees trees;
    private final SealedEvents events;
    private final Journal journal;
    private final Alarms alarms;

    Checkpoints(
            CheckpointFolder folder,
            SigningKeys keys,
            SiteTrees trees,
            SealedEvents events,
            Journal journal,
            Alarms alarms) {
        this.folder = folder;
        this.keys = keys;
        this.trees = trees;
        this.events = events;
        this.journal = journal;
        this.alarms = alarms;
    }

    /** A checkpoint of all that is committed; where the ledger was tampered with, the last one that was signed. */
    public SignedNote best(SiteName site) {
        try {
            return sign(site);
        } catch (NotProven tampered) {
            return folder.latest(site).orElseThrow(() -> tampered);
        }
    }

    /** Where there can be none, it raises the alarm first. */
    @Override
    public SignedNote sign(SiteName site) {
        try {
            return folder.locked(() -> signNext(site));
        } catch (NotProven tampered) {
            String problem = String.valueOf(tampered.getMessage());
            if (folder.noteRefusal(site, problem)) {
                alarms.raise(Alarms.Kind.CHECKPOINT, "No checkpoint is signed for the site " + site + ". " + problem);
                journal.record(Origin.server("Checkpoint"), List.of(new CheckpointRefused(site, problem)));
            }
            throw tampered;
        }
    }

    private SignedNote signNext(SiteName site) {
        folder.suspension(site).ifPresent(problem -> {
            throw new NotProven("The last verification failed. " + problem);
        });
        Optional<SignedNote> last = folder.latest(site);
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
            folder.keep(site, note);
        }
        folder.noteSigned(site);
        return note;
    }
}
