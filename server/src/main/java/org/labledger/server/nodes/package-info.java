/** Several processes on one ledger: who is running, what they must share, and what each serves. */
@NullMarked
package org.labledger.server.nodes;

import org.jspecify.annotations.NullMarked;
