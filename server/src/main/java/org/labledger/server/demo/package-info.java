/** The demo: two example sites and a month of synthetic runs, loaded through the API like anybody's. */
@NullMarked
package org.labledger.server.demo;

import org.jspecify.annotations.NullMarked;
