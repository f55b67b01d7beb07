package org.labledger.server.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** Somebody who calls the API over real HTTP. Text bodies may write JSON's quotes as apostrophes. */
public record Client(URI server, String username, String authorization, Map<String, String> headers) {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Client(URI server, String username, String authorization) {
        this(server, username, authorization, Map.of());
    }

    public static Client basic(URI server, String username, String password) {
        byte[] pair = (username + ":" + password).getBytes(StandardCharsets.UTF_8);
        return new Client(server, username, "Basic " + Base64.getEncoder().encodeToString(pair));
    }

    public static Client anonymous(URI server) {
        return new Client(server, null, null);
    }

    public static String encode(String value) {
        return URLEncoder.encode(value, StandardCharsets.UTF_8);
    }

    public Client withToken(String token) {
        return new Client(server, username, "Bearer " + token);
    }

    public Client withHeader(String name, String value) {
        Map<String, String> all = new HashMap<>(headers);
        all.put(name, value);
        return new Client(server, username, authorization, all);
    }

    public Client at(URI other) {
        return new Client(other, username, authorization);
    }

    public Answer get(String path) {
        return send("GET", path, null, new byte[0]);
    }

    public Answer delete(String path) {
        return send("DELETE", path, null, new byte[0]);
    }

    public Answer post(String path, String json) {
        return send("POST", path, "application/json", json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    public Answer put(String path, String json) {
        return send("PUT", path, "application/json", json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    /** Labels the body as a form, as curl --data-binary does. */
    public Answer upload(String path, byte[] file) {
        return send("POST", path, "application/x-www-form-urlencoded", file);
    }

    public Answer send(String method, String path, String contentType, byte[] body) {
        return send(method, path, contentType, HttpRequest.BodyPublishers.ofByteArray(body));
    }

    public Answer send(String method, String path, String contentType, HttpRequest.BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(server.resolve(path))
                .timeout(Duration.ofMinutes(4))
                .method(method, body);
        headers.forEach(request::header);
        if (authorization != null) {
            request.header("Authorization", authorization);
        }
        if (contentType != null) {
            request.header("Content-Type", contentType);
        }
        try {
            HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            return new Answer(response.statusCode(), response.body(), response.headers());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
