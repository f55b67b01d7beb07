package org.labledger.server.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.labledger.server.testing.Answer;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.Nodes;
import org.labledger.server.testing.Race;
import org.labledger.server.testing.TestServer;
import tools.jackson.databind.JsonNode;

class RunsTest {

    private static final byte[] UNDATED = """
            {"wells": [{"position": "A1", "sample": "S", "observations": [{"target": "Noro", "ct": 30}]}]}""".getBytes(StandardCharsets.UTF_8);

    private final Lab lab = new Lab("Asia/Kolkata").withKit();
    private final Client technician = lab.technician();

    @Test
    void theFileIsKeptByteForByteAndItsCurvesAreInNoEvent() {
        byte[] file = Lab.run("2026-03-02T09:30:00Z", "25");
        String id = technician
                .upload("/api/runs?filename=" + Client.encode("Plätte \"1\".json"), file)
                .expect(201)
                .path("id")
                .asString();

        Answer download = technician.get("/api/runs/" + id + "/file");

        assertThat(download.bytes()).isEqualTo(file);
        assertThat(download.header("Content-Disposition"))
                .startsWith("attachment")
                .contains("Pl%C3%A4tte%20%221%22.json");
        assertThat(technician.get("/api/runs/" + id).expect(200).at("/wells/0/observations/0/readings"))
                .isEqualTo(Nodes.json("[0.1,0.2,0.9]"));
        assertThat(TestServer.shared()
                        .sql()
                        .sql("select convert_from(payload, 'UTF8') from ledger.event where stream = ?")
                        .param("run/" + id)
                        .query(String.class)
                        .list())
                .hasSize(2)
                .noneMatch(payload -> payload.contains("0.2,0.9"));
    }

    @Test
    void theSameBytesAreImportedOnceForEachSiteEvenInARace() {
        byte[] file = Lab.run("2026-03-02T09:30:00Z", "25");

        List<Answer> answers = Race.of(6, n -> technician.upload("/api/runs", file));

        assertThat(answers).extracting(Answer::status).containsOnlyOnce(201).containsOnly(201, 409);
        String id = technician.get("/api/runs").expect(200).at("/data/0/id").asString();
        assertThat(technician.upload("/api/runs", file).problem(409, "duplicate_run"))
                .contains(id);
        new Lab().withKit().technician().upload("/api/runs", file).expect(201);
    }

    @Test
    void aMultipartUploadIsReadLikeARawOne() {
        String body = "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"plate.json\"\r\n\r\n"
                + new String(UNDATED, StandardCharsets.UTF_8) + "\r\n--b--\r\n";

        JsonNode run = technician
                .send("POST", "/api/runs", "multipart/form-data; boundary=b", body.getBytes(StandardCharsets.UTF_8))
                .expect(201);

        assertThat(run.path("name").asString()).isEqualTo("plate.json");
        assertThat(run.path("run_at_source").asString()).isEqualTo("upload_time");
        assertThat(technician
                        .get("/api/runs/" + run.path("id").asString() + "/file")
                        .bytes())
                .isEqualTo(UNDATED);
    }

    @Test
    void parametersSupplyWhatTheFileLacksAndNeverOverruleIt() {
        String parameters = "/api/runs?name=Given&instrument=CFX-2&run_at=2026-03-02T09:30:00";

        JsonNode undated = technician.upload(parameters, UNDATED).expect(201);
        JsonNode dated = technician
                .upload(parameters, Lab.run("2026-01-01T00:00:00Z", "25"))
                .expect(201);

        assertThat(undated.path("name").asString()).isEqualTo("Given");
        assertThat(Nodes.column(List.of(undated, dated), "instrument")).containsExactly("CFX-2", "QS5-01");
        assertThat(undated.path("run_at").asString()).isEqualTo("2026-03-02T04:00:00Z");
        assertThat(undated.path("run_at_source").asString()).isEqualTo("parameter");
        assertThat(dated.path("run_at").asString()).isEqualTo("2026-01-01T00:00:00Z");
        assertThat(dated.path("run_at_source").asString()).isEqualTo("file");
    }

    @Test
    void aPreviewStoresNothingAndCanItselfBeUploaded() {
        byte[] preview = technician
                .upload("/api/run-previews", Lab.run("2026-03-02T09:30:00Z", "25.10"))
                .bytes();
        technician.upload("/api/kit-drafts", preview).expect(200);
        assertThat(lab.trail("areas=Runs")).isEmpty();

        JsonNode run = technician.upload("/api/runs", preview).expect(201);

        assertThat(run.at("/wells/0/observations/0/ct").asDouble()).isEqualTo(25.1);
    }

    @Test
    void aNewAnalysisUsesThePresentKitAndLeavesTheEarlierVerdictReadable() {
        String run = "/api/runs/"
                + lab.upload("2026-03-02T09:30:00Z", "26.6").path("id").asString();
        lab.manager()
                .put("/api/kit?reason=Wrong+mean", Lab.KIT.replace("25.0", "26.5"))
                .expect(200);
        assertThat(technician.get(run).expect(200).path("status").asString()).isEqualTo("needs_review");
        technician.post(run + "/analyses", "{}").problem(422, "reason_required");

        JsonNode again = technician
                .post(run + "/analyses", "{'reason':'Mean corrected'}")
                .expect(200);

        assertThat(again.path("status").asString()).isEqualTo("ready");
        assertThat(again.path("kit_version").asInt()).isEqualTo(2);
        assertThat(Nodes.codes(technician.get(run + "?analysis=1").expect(200), "A1"))
                .containsExactly("WG13S_HIGH_WELL");
        JsonNode entry = lab.trail("areas=Runs").get(0);
        assertThat(entry.at("/value_before/status").asString()).isEqualTo("needs_review");
        assertThat(entry.at("/value_after/wells/A3/lims_status").asString()).isEqualTo("DETECTED");
        assertThat(entry.path("reason").asString()).isEqualTo("Mean corrected");
    }

    @Test
    void theListIsFilteredAndPaged() {
        String good = lab.upload("2026-08-09T19:00:00Z", "25").path("id").asString();
        String failed = lab.upload("2026-08-09T18:00:00Z", "26.6").path("id").asString();
        String enteric = technician
                .upload("/api/runs?run_at=2026-08-01T00:00:00Z", UNDATED)
                .expect(201)
                .path("id")
                .asString();

        assertThat(ids("")).containsExactly(good, failed, enteric);
        assertThat(ids("date=2026-08-10")).containsExactly(good);
        assertThat(ids("status=needs_review")).containsExactly(failed);
        assertThat(ids("error_code=WG13S_HIGH_TARGET")).containsExactly(failed);
        assertThat(ids("mix=respiratory&to=2026-08-09")).containsExactly(failed);
        assertThat(ids("sample=s")).containsExactly(enteric);
        assertThat(ids("per_page=2&page=2")).containsExactly(enteric);
    }

    private List<String> ids(String query) {
        return Nodes.column(technician.get("/api/runs?" + query).expect(200).path("data"), "id");
    }
}
