package org.labledger.command.retention;

import java.nio.file.Path;

/** Where the archives of purged entries lie. */
public record ArchiveFolder(Path path) {}
