package org.labledger.kernel.access;

import java.util.List;

/** Every site, for the server's own work. What a request may read is {@link Caller#sites()}. */
public interface KnownSites {

    /** The reserved site too, sorted by name. */
    List<Site> all();
}
