package org.labledger.kernel.audit;

import org.labledger.kernel.input.Word;

/** What kind of record an entry is. With the {@link Domain}, it decides how long the entry is kept. */
public enum LogType implements Word {
    DATA,
    SERVICE,
    SECURITY,
    ERROR
}
