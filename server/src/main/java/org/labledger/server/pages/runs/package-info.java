/** The pages on which runs are uploaded, reviewed and released. */
@NullMarked
package org.labledger.server.pages.runs;

import org.jspecify.annotations.NullMarked;
