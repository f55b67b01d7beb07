/** The one JSON dialect of stored events and of answers. */
@NullMarked
package org.labledger.kernel.json;

import org.jspecify.annotations.NullMarked;
