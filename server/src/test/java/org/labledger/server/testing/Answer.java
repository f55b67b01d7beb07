package org.labledger.server.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.labledger.kernel.json.Json;
import tools.jackson.databind.JsonNode;

/** What the server answered. */
public record Answer(int status, byte[] bytes, java.net.http.HttpHeaders headers) {

    public String text() {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    public JsonNode json() {
        return Json.read(text(), JsonNode.class);
    }

    public String header(String name) {
        return headers.firstValue(name).orElse(null);
    }

    /** The body, once the status is known to be the expected one. */
    public JsonNode expect(int expected) {
        assertThat(status).as(this::text).isEqualTo(expected);
        return json();
    }

    /** The detail, once the answer is known to be this problem document. */
    public String problem(int expectedStatus, String code) {
        JsonNode problem = expect(expectedStatus);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(problem.path("code").asString()).as(this::text).isEqualTo(code);
        return problem.path("detail").asString();
    }
}
