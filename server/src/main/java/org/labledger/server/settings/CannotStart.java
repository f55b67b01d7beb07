package org.labledger.server.settings;

import java.util.Objects;

/** The server cannot start, for a cause that the operator can mend. The message is one line. */
public final class CannotStart extends RuntimeException {

    public CannotStart(String explanation) {
        super(explanation);
    }

    public CannotStart(String explanation, Throwable cause) {
        super(explanation + ": " + firstLine(cause), cause);
    }

    private static String firstLine(Throwable cause) {
        return Objects.requireNonNullElse(cause.getMessage(), cause.toString())
                .lines()
                .findFirst()
                .orElse("");
    }
}
