/** The settings and the gauges of streams and of the relay to Kafka. */
@NullMarked
package org.labledger.server.stream;

import org.jspecify.annotations.NullMarked;
