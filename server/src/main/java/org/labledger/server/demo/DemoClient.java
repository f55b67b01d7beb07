package org.labledger.server.demo;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import org.labledger.kernel.json.Json;
import org.labledger.server.settings.CannotStart;
import tools.jackson.databind.JsonNode;

/** Calls our own API on this machine as one of the demo's users. */
record DemoClient(URI server, String username, String password) {

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();

    DemoClient as(String other) {
        return new DemoClient(server, other, password);
    }

    /** What exists already is left as it is. */
    JsonNode create(String path, Object body) {
        return Json.MAPPER.readTree(
                send("POST", path, Json.MAPPER.writeValueAsBytes(body), 409).body());
    }

    void put(String path, byte[] body) {
        send("PUT", path, body, 200);
    }

    Optional<JsonNode> find(String path) {
        HttpResponse<String> answer = send("GET", path, new byte[0], 404);
        return answer.statusCode() == 404 ? Optional.empty() : Optional.of(Json.MAPPER.readTree(answer.body()));
    }

    private HttpResponse<String> send(String method, String path, byte[] body, int alsoFine) {
        String credentials =
                Base64.getEncoder().encodeToString((username + ":" + password).getBytes(StandardCharsets.UTF_8));
        HttpRequest request = HttpRequest.newBuilder(server.resolve(path))
                .header("Authorization", "Basic " + credentials)
                .header("User-Agent", "labledger-demo")
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        try {
            HttpResponse<String> answer = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
            if (answer.statusCode() >= 300 && answer.statusCode() != alsoFine) {
                throw new CannotStart("the demo's user " + username + " could not " + method + " " + path + ": "
                        + Json.MAPPER.readTree(answer.body()).path("detail").asString()
                        + " Delete the demo's data folder to start afresh.");
            }
            return answer;
        } catch (IOException e) {
            throw new CannotStart("the demo cannot reach its own server", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CannotStart("the demo was interrupted", e);
        }
    }
}
