/** Synthetic entries and runs. The same number always gives the same one. */
@NullMarked
package org.labledger.bench.data;

import org.jspecify.annotations.NullMarked;
