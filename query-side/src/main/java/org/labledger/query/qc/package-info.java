/** Quality control over time: Levey-Jennings charts, proposed limits and counts of error codes. */
@NullMarked
package org.labledger.query.qc;

import org.jspecify.annotations.NullMarked;
