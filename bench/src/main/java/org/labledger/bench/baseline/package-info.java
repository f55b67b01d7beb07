/** The design that a team would write instead: one table, one INSERT for each entry, COUNT and OFFSET. */
@NullMarked
package org.labledger.bench.baseline;

import org.jspecify.annotations.NullMarked;
