/** The append-only event store, and the one way to send a command to it. */
@NullMarked
package org.labledger.command.ledger;

import org.jspecify.annotations.NullMarked;
