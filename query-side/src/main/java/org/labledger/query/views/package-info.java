/** What all views share: the processor that builds them, their progress, and the cut to a caller's sites. */
@NullMarked
package org.labledger.query.views;

import org.jspecify.annotations.NullMarked;
