/** What every event in the ledger has in common, how it is stored, and how it is hashed. */
@NullMarked
package org.labledger.kernel.ledger;

import org.jspecify.annotations.NullMarked;
