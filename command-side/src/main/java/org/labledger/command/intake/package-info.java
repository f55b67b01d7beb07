/** Taking a run file from a request and reading it, for previews, kit drafts and imports alike. */
@NullMarked
package org.labledger.command.intake;

import org.jspecify.annotations.NullMarked;
