package org.labledger.query.export.format;

import java.io.IOException;
import org.labledger.kernel.audit.AuditEntry;

/** Writes entries to one file as they come, keeping none. It leaves the stream open. */
public interface TrailWriter extends AutoCloseable {

    void add(AuditEntry entry) throws IOException;

    /** Completes the file. */
    void finish() throws IOException;

    /** Frees what the writer holds, whether or not the file was completed. */
    @Override
    default void close() throws IOException {}
}
