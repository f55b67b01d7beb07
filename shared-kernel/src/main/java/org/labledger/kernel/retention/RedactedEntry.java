package org.labledger.kernel.retention;

import org.labledger.kernel.access.SiteName;

/** What a reader of the ledger meets where a submitted entry was redacted. It is never stored, and is no entry of the trail. */
public record RedactedEntry(SiteName site) {}
