package org.labledger.kernel.run;

import org.labledger.kernel.input.Word;

/** Whether a target amplified. */
public enum Call implements Word {
    POSITIVE,
    NEGATIVE,
    AMBIGUOUS
}
