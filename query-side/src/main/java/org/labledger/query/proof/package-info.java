/** Proving the trail: each site's tree, signed checkpoints, evidence bundles, and checks of the live ledger. */
@NullMarked
package org.labledger.query.proof;

import org.jspecify.annotations.NullMarked;
