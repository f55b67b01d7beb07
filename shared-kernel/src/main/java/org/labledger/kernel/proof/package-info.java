/** Merkle proofs (RFC 9162), signed checkpoints (C2SP) and the check of a site's events. Needs no server or database. */
@NullMarked
package org.labledger.kernel.proof;

import org.jspecify.annotations.NullMarked;
