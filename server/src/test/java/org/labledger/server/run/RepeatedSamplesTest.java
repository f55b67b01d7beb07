package org.labledger.server.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.Nodes;
import tools.jackson.databind.JsonNode;

class RepeatedSamplesTest {

    private final Lab lab = new Lab();

    @Test
    void eachSampleOfAPlateIsHeldAgainstItsOwnLastTest() {
        lab.manager()
                .put("/api/kit", "mixes: [{name: M, rules: [WREP], targets: [{name: FluA}]}]")
                .expect(200);
        upload("2026-03-01", "S1", "25", "S2", "null", "S3", "25");
        upload("2026-03-02", "S3", "null");
        upload("2026-03-09", "S2", "25");

        JsonNode run = upload("2026-03-03", "S4", "25", "s3", "25", "S2", "null", "S1", "null");

        assertThat(Stream.of("A1", "A2", "A3", "A4")
                        .map(well -> Nodes.codes(run, well).contains("RQ_CLS")))
                .containsExactly(false, true, false, true);
    }

    private JsonNode upload(String day, String... samplesAndCts) {
        String wells = IntStream.range(0, samplesAndCts.length / 2)
                .mapToObj(n -> "{'position':'A%d','sample':'%s','observations':[{'target':'FluA','ct':%s}]}"
                        .formatted(n + 1, samplesAndCts[2 * n], samplesAndCts[2 * n + 1]))
                .collect(Collectors.joining(","));
        return lab.technician()
                .post("/api/runs", "{'run_at':'%sT09:00:00Z','wells':[%s]}".formatted(day, wells))
                .expect(201);
    }
}
