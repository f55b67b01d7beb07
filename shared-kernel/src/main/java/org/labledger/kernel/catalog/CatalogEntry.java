package org.labledger.kernel.catalog;

import com.fasterxml.jackson.annotation.JsonUnwrapped;

/** A code with its place in the catalog. A deleted code keeps its name and can be restored. */
public record CatalogEntry(@JsonUnwrapped ErrorCode code, boolean deleted) {}
