package org.labledger.server.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.awaitility.core.ConditionFactory;
import org.labledger.kernel.json.Json;
import org.labledger.server.testing.Client;
import tools.jackson.databind.JsonNode;

/** A client of server-sent events, which reads on a thread of its own. */
public final class Listener implements AutoCloseable {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final List<String> lines = Collections.synchronizedList(new ArrayList<>());
    private final InputStream body;
    private volatile boolean ended;

    private Listener(Client client, HttpRequest.Builder request) {
        client.headers().forEach(request::header);
        if (client.authorization() != null) {
            request.header("Authorization", client.authorization());
        }
        request.header("Accept", "text/event-stream");
        HttpResponse<InputStream> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofInputStream())
                .join();
        body = response.body();
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/event-stream");
        Thread reader = new Thread(this::read, "listener");
        reader.setDaemon(true);
        reader.start();
    }

    public static Listener to(Client client, String query) {
        return new Listener(client, HttpRequest.newBuilder(client.server().resolve("/api/events/stream?" + query)));
    }

    public static Listener subscribed(Client client, String document) {
        return subscribed(client, "/graphql", document);
    }

    public static Listener subscribed(Client client, String path, String document) {
        return new Listener(
                client,
                HttpRequest.newBuilder(client.server().resolve(path))
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(
                                Json.MAPPER.writeValueAsString(Map.of("query", document)))));
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }

    /** The values of one field, such as id. */
    public List<String> field(String name) {
        return lines().stream()
                .filter(line -> line.startsWith(name + ": "))
                .map(line -> line.substring(name.length() + 2))
                .toList();
    }

    public List<JsonNode> data() {
        return field("data").stream()
                .map(text -> Json.read(text, JsonNode.class))
                .toList();
    }

    /** All that has come, once that is at least so many messages. */
    public List<JsonNode> awaitData(int count) {
        soon().until(() -> field("data").size() >= count);
        return data();
    }

    public void awaitLine(String part) {
        soon().until(() -> lines().stream().anyMatch(line -> line.contains(part)));
    }

    /** The whole text, once the server has ended the stream. */
    public String awaitEnd() {
        soon().until(() -> ended);
        return String.join("\n", lines());
    }

    @Override
    public void close() throws IOException {
        body.close();
    }

    static ConditionFactory soon() {
        return await().atMost(Duration.ofSeconds(60)).pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(25));
    }

    private void read() {
        try (BufferedReader text = new BufferedReader(new InputStreamReader(body, StandardCharsets.UTF_8))) {
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                lines.add(line);
            }
        } catch (IOException e) {
            lines.add("broken off");
        }
        ended = true;
    }
}
