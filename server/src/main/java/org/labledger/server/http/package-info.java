/** The conventions that every route shares: strict input, problem documents, and reading one's own writes. */
@NullMarked
package org.labledger.server.http;

import org.jspecify.annotations.NullMarked;
