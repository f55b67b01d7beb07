/** A PCR run as the instrument reported it, and what happens to it. */
@NullMarked
package org.labledger.kernel.run;

import org.jspecify.annotations.NullMarked;
