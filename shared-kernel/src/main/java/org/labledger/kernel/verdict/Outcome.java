package org.labledger.kernel.verdict;

import org.labledger.kernel.input.Word;

/** The worst kind of code on a well, from best to worst. */
public enum Outcome implements Word {
    OK,
    INFORMATION,
    WARNING,
    ERROR
}
