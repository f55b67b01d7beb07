/** Entries that the lab's other systems submit: read, masked, and committed in groups. */
@NullMarked
package org.labledger.command.submission;

import org.jspecify.annotations.NullMarked;
