/** Libraries that a team would use instead, recording the same changes inside the application's process. */
@NullMarked
package org.labledger.bench.peers;

import org.jspecify.annotations.NullMarked;
