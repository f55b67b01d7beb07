/** Each site's catalog of error codes. */
@NullMarked
package org.labledger.command.catalog;

import org.jspecify.annotations.NullMarked;
