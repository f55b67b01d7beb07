/** A site's kit: its mixes, their targets and controls, and the limits that runs are checked against. */
@NullMarked
package org.labledger.kernel.kit;

import org.jspecify.annotations.NullMarked;
