/** The main class, and the start and stop of a server. */
@NullMarked
package org.labledger.server;

import org.jspecify.annotations.NullMarked;
