/** The ledger as CloudEvents: a paged feed, server-sent events and a GraphQL subscription. */
@NullMarked
package org.labledger.query.stream;

import org.jspecify.annotations.NullMarked;
