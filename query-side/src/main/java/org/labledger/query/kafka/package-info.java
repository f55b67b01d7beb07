/** Relays the ledger to a Kafka topic, keyed by site, at least once and in order. */
@NullMarked
package org.labledger.query.kafka;

import org.jspecify.annotations.NullMarked;
