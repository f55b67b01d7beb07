/** What an analysis concluded about a run, and the history it relied on. */
@NullMarked
package org.labledger.kernel.verdict;

import org.jspecify.annotations.NullMarked;
