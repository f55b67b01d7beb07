/** The catalog and the kit as they are now. */
@NullMarked
package org.labledger.query.catalog;

import org.jspecify.annotations.NullMarked;
