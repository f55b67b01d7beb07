/** Sites, roles, the caller of a request, and what happens to users and tokens. */
@NullMarked
package org.labledger.kernel.access;

import org.jspecify.annotations.NullMarked;
