/** Our own reading of an amplification curve. It looks at one curve alone, at any scale and offset. */
@NullMarked
package org.labledger.command.analysis.curve;

import org.jspecify.annotations.NullMarked;
