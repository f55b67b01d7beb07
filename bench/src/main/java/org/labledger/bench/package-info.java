/** The command line of the benchmarks and the fault drill. */
@NullMarked
package org.labledger.bench;

import org.jspecify.annotations.NullMarked;
