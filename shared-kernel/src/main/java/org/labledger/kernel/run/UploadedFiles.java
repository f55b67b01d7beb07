package org.labledger.kernel.run;

import org.labledger.kernel.run.RunEvent.RunImported;

/**
 * The files that runs were imported from. They lie beside the ledger, and the query side reaches them through this
 * boundary, with an event that it has already cut to the caller's sites.
 */
public interface UploadedFiles {

    byte[] content(RunImported run, Upload.StoredFile file);

    /** The run as it was imported, with the curves of its files. */
    PcrRun withCurves(RunImported run);
}
