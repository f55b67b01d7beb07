/** The catalog, the kit and a run as they were, folded from the ledger. Stored verdicts are read; no rule runs. */
@NullMarked
package org.labledger.query.replay;

import org.jspecify.annotations.NullMarked;
