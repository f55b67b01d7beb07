package org.labledger.kernel.access;

import java.time.Instant;

/**
 * An electronic signature: the signer proved again who they are, at this moment, for this meaning.
 *
 * @param name the signer's username
 */
public record Signature(String name, Instant signedAt, String meaning) {}
