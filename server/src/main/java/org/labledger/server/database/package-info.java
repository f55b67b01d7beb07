/** Starting PostgreSQL, connecting to it and migrating it. */
@NullMarked
package org.labledger.server.database;

import org.jspecify.annotations.NullMarked;
