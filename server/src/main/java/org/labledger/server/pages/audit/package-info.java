/** The pages of the audit trail. */
@NullMarked
package org.labledger.server.pages.audit;

import org.jspecify.annotations.NullMarked;
