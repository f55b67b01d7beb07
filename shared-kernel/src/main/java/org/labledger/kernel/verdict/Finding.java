package org.labledger.kernel.verdict;

import org.jspecify.annotations.Nullable;
import org.labledger.kernel.catalog.ErrorType;

/**
 * One raised code and why it was raised.
 *
 * @param errorType the code's type in the catalog at the time
 * @param errorMessage the catalog's message at the time
 * @param message a sentence about this case that gives the measured value and the limit
 */
public record Finding(
        String errorCode,
        ErrorType errorType,
        String errorMessage,
        String rule,
        @Nullable String target,
        Figure measured,
        Figure limit,
        String message) {}
