/** How an event reads in the audit trail. */
@NullMarked
package org.labledger.kernel.audit;

import org.jspecify.annotations.NullMarked;
