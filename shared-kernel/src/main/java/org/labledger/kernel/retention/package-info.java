/** How long submitted entries are kept, and what happens when they are removed. */
@NullMarked
package org.labledger.kernel.retention;

import org.jspecify.annotations.NullMarked;
