/** The pages of quality control. */
@NullMarked
package org.labledger.server.pages.qc;

import org.jspecify.annotations.NullMarked;
