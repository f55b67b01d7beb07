package org.labledger.kernel.verdict;

import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.run.Call;

/**
 * A patient sample was tested with a mix in a run.
 *
 * @param readings of every target but the internal control, in each of the sample's wells that got a call
 */
public record SampleTest(String sample, String mix, UUID runId, List<TestReading> readings) {

    /** One target's result. It is {@code held} where its well had an error or was set aside. */
    public record TestReading(
            String target, Call call, @Nullable BigDecimal quantity, boolean held) {}

    public SampleTest {
        readings = readings == null ? List.of() : List.copyOf(readings);
    }
}
