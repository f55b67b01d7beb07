/** A real server in a process of its own, and the clients that talk to it over loopback. */
@NullMarked
package org.labledger.bench.rig;

import org.jspecify.annotations.NullMarked;
