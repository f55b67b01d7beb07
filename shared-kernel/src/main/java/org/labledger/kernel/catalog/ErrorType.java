package org.labledger.kernel.catalog;

import org.labledger.kernel.input.Word;
import org.labledger.kernel.verdict.Outcome;

/** How serious a code is. Clients may also name a type by its number. */
public enum ErrorType implements Word {
    LABEL_ERROR(0, Outcome.ERROR),
    ERROR(1, Outcome.ERROR),
    WARNING(2, Outcome.WARNING),
    INFORMATION(3, Outcome.INFORMATION),
    ASSOCIATE_CONTROL_ERROR(4, Outcome.ERROR);

    private final int number;
    private final Outcome outcome;

    ErrorType(int number, Outcome outcome) {
        this.number = number;
        this.outcome = outcome;
    }

    public int number() {
        return number;
    }

    public Outcome outcome() {
        return outcome;
    }
}
