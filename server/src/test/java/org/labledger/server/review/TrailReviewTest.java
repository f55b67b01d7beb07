package org.labledger.server.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.ledger.Journal;
import org.labledger.kernel.ledger.Origin;
import org.labledger.kernel.proof.Checkpoint;
import org.labledger.kernel.proof.SignedNote;
import org.labledger.kernel.review.ReviewEvent;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.TestServer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class TrailReviewTest {

    private static final String ENTRY = "{'area':'a','change_type':'x','created_at':'2026-%sT00:30:00+05:30'}";
    private static final String SIGNED = "'password':'" + TestServer.PASSWORD + "'";

    private final Lab lab = new Lab("Asia/Kolkata");
    private final Client auditor = lab.auditor();

    @Test
    void aSignedPeriodLeavesTheUnreviewedListUntilAnEntryIsBackdatedIntoIt() {
        lab.submit(Stream.of("01-05", "01-20", "02-01", "02-28", "03-01")
                .map(ENTRY::formatted)
                .collect(Collectors.joining()));

        JsonNode review = auditor.post(
                        "/api/reviews",
                        "{'from':'2026-02-01','to':'2026-02-28','meaning':'Monthly review','comment':'Nothing unusual',"
                                + SIGNED + "}")
                .expect(201);

        assertThat(review.at("/signature/name").asString()).isEqualTo(auditor.username());
        assertThat(review.at("/signature/meaning").asString()).isEqualTo("Monthly review");
        assertThat(Checkpoint.in(SignedNote.parse(review.path("checkpoint").asString()))
                        .size())
                .isEqualTo(lab.trail("").size() - 1);
        assertThat(auditor.get("/api/reviews").expect(200).path("data")).containsExactly(review);
        assertThat(unreviewed())
                .hasSize(2)
                .startsWith("2026-01-05 2026-01-20 2")
                .last()
                .asString()
                .startsWith("2026-03-01");

        lab.submit(ENTRY.formatted("02-10"));
        assertThat(unreviewed()).hasSize(3).contains("2026-02-10 2026-02-10 1");
    }

    @Test
    void aRunsTrailIsSignedWithThePasswordAndAtItsOwnSiteAlone() {
        String run = "'run_id':'"
                + lab.withKit().upload("2026-03-02T09:30:00Z", "25").path("id").asString() + "'";

        auditor.post("/api/reviews", "{" + run + ",'password':'not the one'}").problem(403, "signature_refused");
        new Lab().auditor().post("/api/reviews", "{" + run + "," + SIGNED + "}").problem(404, "run_not_found");
        auditor.post("/api/reviews", "{" + run + "," + SIGNED + "}").expect(201);

        assertThat(lab.trail("areas=Reviews"))
                .singleElement()
                .asString()
                .contains("REVIEW_SIGNED")
                .doesNotContain(TestServer.PASSWORD);
    }

    @Test
    void anEntryBetweenAReviewsCheckpointAndItsSignatureIsNotCovered() {
        JsonNode first = auditor.post("/api/reviews", "{'from':'2026-02-01','to':'2026-02-28'," + SIGNED + "}")
                .expect(201);
        lab.submit(ENTRY.formatted("02-10"));

        ((ObjectNode) first).remove("position");
        TestServer.shared()
                .bean(Journal.class)
                .record(
                        Origin.server("Signed late"),
                        List.of(Json.MAPPER.treeToValue(first, ReviewEvent.ReviewSigned.class)));
        lab.submit(ENTRY.formatted("03-10"));

        assertThat(unreviewed()).contains("2026-02-10 2026-02-10 1");
    }

    private List<String> unreviewed() {
        return auditor.get("/api/reviews/unreviewed")
                .expect(200)
                .path("data")
                .valueStream()
                .map(gap -> gap.path("from").asString() + " " + gap.path("to").asString() + " " + gap.path("entries"))
                .toList();
    }
}
