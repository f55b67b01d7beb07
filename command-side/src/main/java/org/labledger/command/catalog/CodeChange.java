package org.labledger.command.catalog;

import java.util.List;
import java.util.function.UnaryOperator;
import org.labledger.kernel.catalog.ErrorCode;
import org.labledger.kernel.catalog.ErrorLevel;
import org.labledger.kernel.catalog.ErrorType;

/** The checked fields of one code in a request, to be laid over the code as it is when the command runs. */
public record CodeChange(String errorCode, UnaryOperator<ErrorCode> fields) {

    private static final String CUSTOM_FAMILY = "custom";

    /** The fields over the defaults of a custom code. */
    ErrorCode asNewCode() {
        return fields.apply(new ErrorCode(
                errorCode,
                "",
                ErrorLevel.WELL,
                ErrorType.ERROR,
                false,
                false,
                false,
                null,
                CUSTOM_FAMILY,
                false,
                List.of()));
    }
}
