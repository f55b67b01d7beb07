package org.labledger.kernel.audit;

import org.labledger.kernel.input.Word;

/** Whose data an entry is about. */
public enum Domain implements Word {
    PATIENT,
    ORDER,
    MASTER,
    SYSTEM
}
