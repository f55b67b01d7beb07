/** Removing submitted entries lawfully: periods, holds, purges with their archives, and erasure. */
@NullMarked
package org.labledger.command.retention;

import org.jspecify.annotations.NullMarked;
