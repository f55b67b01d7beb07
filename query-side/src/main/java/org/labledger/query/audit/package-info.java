/** The audit trail: every event as an entry, with filters and exact totals. */
@NullMarked
package org.labledger.query.audit;

import org.jspecify.annotations.NullMarked;
