package org.labledger.kernel.node;

import java.util.UUID;

/** Tells this process from every other that has used the ledger. */
public record NodeId(UUID value) {}
