package org.labledger.kernel.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.input.Word;

/**
 * What an upload says about its files where they leave it open. A hint never overrules a file.
 *
 * @param targets for results without one: {@code FluA}, {@code FAM=FluA} or {@code A1-H6=FluA}
 * @param encoding the code page of text that is not Unicode
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ReadingHints(
        List<String> targets,
        @Nullable Decimal decimalMark,
        @Nullable DateOrder dateOrder,
        @Nullable String encoding) {
    public static final ReadingHints NONE = new ReadingHints(List.of(), null, null, null);

    /** What parts a number from its fraction. */
    public enum Decimal implements Word {
        POINT,
        COMMA
    }

    /** How a date that ends in its year begins. */
    public enum DateOrder implements Word {
        DMY,
        MDY
    }

    public ReadingHints {
        targets = List.copyOf(targets);
    }
}
