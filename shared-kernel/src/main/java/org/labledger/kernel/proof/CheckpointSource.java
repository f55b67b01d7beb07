package org.labledger.kernel.proof;

import org.labledger.kernel.access.SiteName;

/** Signs checkpoints, for the side that does not hold the key. */
public interface CheckpointSource {

    /** A checkpoint of all that the site has committed. Throws {@link NotProven} where its ledger was tampered with. */
    SignedNote sign(SiteName site);
}
