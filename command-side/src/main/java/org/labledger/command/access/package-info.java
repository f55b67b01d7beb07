/** Sites, users, passwords and tokens. */
@NullMarked
package org.labledger.command.access;

import org.jspecify.annotations.NullMarked;
