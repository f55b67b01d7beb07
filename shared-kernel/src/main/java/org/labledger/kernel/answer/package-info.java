/** The shapes that answers share. */
@NullMarked
package org.labledger.kernel.answer;

import org.jspecify.annotations.NullMarked;
