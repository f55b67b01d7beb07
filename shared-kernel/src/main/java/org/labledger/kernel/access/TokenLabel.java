package org.labledger.kernel.access;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Everything about a token but its secret. */
public record TokenLabel(UUID id, String username, @Nullable String name, Instant expiresAt) {}
