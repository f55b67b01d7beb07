/** Breaks a server that is being written to, and looks after each fault for anything that was lost. */
@NullMarked
package org.labledger.bench.drill;

import org.jspecify.annotations.NullMarked;
