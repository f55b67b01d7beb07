package org.labledger.command.analysis.plate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.verdict.Outcome;

/** What has been raised on one well, target or mix, in the order of the rules. */
public final class Findings {
    private final List<Raised> raised = new ArrayList<>();
    private boolean blocked;
    private boolean stopped;

    public void add(Raised one) {
        raised.add(one);
        blocked |= one.code().doesPreventAnalyse();
    }

    public List<Raised> all() {
        return Collections.unmodifiableList(raised);
    }

    public boolean has(String code, @Nullable String target) {
        return raised.stream()
                .map(Raised::finding)
                .anyMatch(finding -> finding.errorCode().equals(code) && Objects.equals(finding.target(), target));
    }

    public boolean errorFree() {
        return raised.stream().noneMatch(Raised::withholdsResults);
    }

    public boolean blocked() {
        return blocked;
    }

    public Outcome outcome() {
        return raised.stream()
                .map(Raised::outcome)
                .max(Comparator.naturalOrder())
                .orElse(Outcome.OK);
    }

    /** Whether an earlier rule raised a blocking code here. */
    public boolean stopped() {
        return stopped;
    }

    /** A block stops later rules only: the rule that raised it still reports everything that it finds. */
    void endRule() {
        stopped = blocked;
    }
}
