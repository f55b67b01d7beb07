package org.labledger.bench.rig;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.json.Json;
import tools.jackson.databind.JsonNode;

/** One account's calls. It uses the JDK's blocking client, which takes the least processor time from the server. */
public record Api(int port, String authorization) {

    /** What the server answered. */
    public static final class Reply {
        private final int status;
        private final byte[] body;

        private Reply(int status, byte[] body) {
            this.status = status;
            this.body = body;
        }

        public int status() {
            return status;
        }

        /** The body of a success. */
        public byte[] bytes() {
            if (status >= 300) {
                throw new IllegalStateException(
                        "The server answered " + status + ": " + new String(body, StandardCharsets.UTF_8));
            }
            return body;
        }

        /** The JSON of a success. */
        public JsonNode json() {
            return Json.MAPPER.readTree(bytes());
        }
    }

    private static final Duration PATIENCE = Duration.ofMinutes(30);

    public JsonNode get(String path) {
        return send("GET", path, null).json();
    }

    public JsonNode post(String path, Object body) {
        return send("POST", path, Json.MAPPER.writeValueAsBytes(body)).json();
    }

    /** Throws {@link UncheckedIOException} where no answer comes. */
    public Reply send(String method, String path, byte @Nullable [] body) {
        try {
            HttpURLConnection call = (HttpURLConnection)
                    URI.create("http://127.0.0.1:" + port + path).toURL().openConnection(java.net.Proxy.NO_PROXY);
            call.setRequestMethod(method);
            call.setReadTimeout((int) PATIENCE.toMillis());
            if (!authorization.isEmpty()) {
                call.setRequestProperty("Authorization", authorization);
            }
            if (body != null) {
                call.setRequestProperty("Content-Type", "application/json");
                call.setDoOutput(true);
                call.getOutputStream().write(body);
            }
            int status = call.getResponseCode();
            try (InputStream answer = status < 400 ? call.getInputStream() : call.getErrorStream()) {
                return new Reply(status, answer == null ? new byte[0] : answer.readAllBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns once the views show all that has been committed. For an admin. */
    public void awaitViews() {
        long position = get("/api/views").path("ledger_position").asLong();
        Wait.until(
                "the views to catch up",
                PATIENCE,
                () -> send("GET", "/api/me?min_position=" + position, null).status() == 200);
    }

    /** Builds the views again, and returns once they are whole. For an admin. */
    public void rebuildViews() {
        post("/api/views/rebuilds", Map.of("reason", "Synthetic load"));
        Wait.until(
                "the rebuild",
                PATIENCE,
                () -> !get("/api/views").path("rebuilding").asBoolean());
    }

    /** Verifies a site's events and its audit view, and returns the number of events. */
    public long verify(String site) {
        JsonNode result = post("/api/verifications?site=" + site, Map.of());
        if (!result.path("intact").asBoolean()) {
            throw new IllegalStateException("The verification failed: " + result);
        }
        return result.path("events").asLong();
    }
}
