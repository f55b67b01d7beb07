package org.labledger.command.catalog;

import java.util.function.UnaryOperator;
import org.labledger.kernel.catalog.ErrorCode;

/** The checked fields of one code in a request, to be laid over the code as it is when the command runs. */
public record CodeChange(String errorCode, UnaryOperator<ErrorCode> fields) {

    private static final String CUSTOM_FAMILY = "custom";

    /** The fields over the defaults of a custom code. */
    ErrorCode asNewCode() {
        return fields.apply(ErrorCode.plain(errorCode, "", CUSTOM_FAMILY, false));
    }
}
