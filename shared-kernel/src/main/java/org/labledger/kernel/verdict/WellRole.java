package org.labledger.kernel.verdict;

import org.labledger.kernel.input.Word;

/** What a well is to the rules. */
public enum WellRole implements Word {
    PATIENT,
    POSITIVE_CONTROL,
    NEGATIVE_CONTROL,
    POSITIVE_EXTRACTION_CONTROL,
    NEGATIVE_EXTRACTION_CONTROL,
    STANDARD,
    IGNORED
}
