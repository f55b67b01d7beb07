/** A site's error codes and what happens to them. */
@NullMarked
package org.labledger.kernel.catalog;

import org.jspecify.annotations.NullMarked;
