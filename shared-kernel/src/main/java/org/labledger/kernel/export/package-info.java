/** What happens to an export of the trail. */
@NullMarked
package org.labledger.kernel.export;

import org.jspecify.annotations.NullMarked;
