/** What the lab's other systems tell us. */
@NullMarked
package org.labledger.kernel.submission;

import org.jspecify.annotations.NullMarked;
