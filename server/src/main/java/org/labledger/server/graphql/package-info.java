/** What all GraphQL fields share: the transport, permissions, limits and errors. A field's controller is with its feature. */
@NullMarked
package org.labledger.server.graphql;

import org.jspecify.annotations.NullMarked;
