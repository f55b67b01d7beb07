package org.labledger.server.demo;

import java.util.List;
import java.util.Map;

/** What the demo's staff make of its runs. The first days are released, and later failures are left for the visitor. */
record DemoReview(DemoClient manager) {

    private static final int RELEASED_DAYS = 5;

    void respiratory(String run, int day) {
        DemoClient technician = manager.as("technician");
        if (day == SyntheticRuns.CONTAMINATED_NTC) {
            technician.create(
                    run + "/resolutions",
                    resolution("A2", "NEGATIVE_FAILURE_WELL", "REPEAT", "Signal in the NTC; bench cleaned"));
        } else if (day == SyntheticRuns.INHIBITED_SAMPLE) {
            technician.create(run + "/resolutions", resolution("A7", "INH_WELL", "REEXTRACT", "Bloody swab"));
        }
        release(run, day);
    }

    void viralLoad(String run, int day) {
        if (day == SyntheticRuns.BAD_STANDARD) {
            manager.create(
                    run + "/dropped-standards",
                    Map.of("wells", List.of("A5"), "reason", "Three cycles later than its replicate"));
        }
        release(run, day);
    }

    private void release(String run, int day) {
        if (day < RELEASED_DAYS) {
            manager.create(run + "/release", Map.of("password", manager.password()));
        }
    }

    private static Map<String, Object> resolution(String well, String code, String resolution, String reason) {
        return Map.of("wells", List.of(well), "error_code", code, "resolution", resolution, "reason", reason);
    }
}
