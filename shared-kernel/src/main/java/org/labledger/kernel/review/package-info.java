/** Reviews of the trail. */
@NullMarked
package org.labledger.kernel.review;

import org.jspecify.annotations.NullMarked;
