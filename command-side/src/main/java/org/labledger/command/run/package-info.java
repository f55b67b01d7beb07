/** Importing runs and analysing them, with the history that one run leaves for the next. */
@NullMarked
package org.labledger.command.run;

import org.jspecify.annotations.NullMarked;
