/** Runs and their verdicts, as they were stored. No rule runs here. */
@NullMarked
package org.labledger.query.run;

import org.jspecify.annotations.NullMarked;
