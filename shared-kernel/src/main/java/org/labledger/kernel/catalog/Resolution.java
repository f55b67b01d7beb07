package org.labledger.kernel.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.input.Word;
import org.labledger.kernel.run.Call;

/**
 * One way in which staff may settle a code.
 *
 * @param skipRules the rules that no longer run for the resolved wells
 * @param setCall the manual call that it makes
 */
public record Resolution(
        String code,
        String message,
        List<String> skipRules,
        @Nullable String limsStatus,
        @Nullable Call setCall,
        Affects affects,
        boolean needsApproval) {

    /** The wells that a resolution reaches: the chosen one, or patient wells of its mix. */
    public enum Affects implements Word {
        WELL,
        ALL,
        POSITIVE,
        NEGATIVE
    }

    public Resolution {
        skipRules = List.copyOf(skipRules);
    }

    /** Only this resolution lets a failed control's patients go, and keeps its point in the series. */
    public boolean accepts() {
        return Names.same(code, "ACCEPT");
    }
}
