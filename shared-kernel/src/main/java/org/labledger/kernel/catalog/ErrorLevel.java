package org.labledger.kernel.catalog;

import org.labledger.kernel.input.Word;

/** What a code is put on. Clients may also name a level by its number. */
public enum ErrorLevel implements Word {
    WELL(1),
    MIX(2),
    TARGET(3);

    private final int number;

    ErrorLevel(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }
}
