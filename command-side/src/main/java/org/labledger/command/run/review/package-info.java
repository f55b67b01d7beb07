/** What people may decide about a run. Each request is checked against the verdict and becomes a ruling. */
@NullMarked
package org.labledger.command.run.review;

import org.jspecify.annotations.NullMarked;
