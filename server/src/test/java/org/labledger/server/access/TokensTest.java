package org.labledger.server.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.Nodes;
import org.labledger.server.testing.TestServer;
import tools.jackson.databind.JsonNode;

class TokensTest {

    private final TestServer server = TestServer.shared();
    private final Lab lab = new Lab();
    private final Client owner = lab.technician();
    private final JsonNode issued = owner.post("/api/tokens", "{'name':'LIS'}").expect(201);
    private final Client bearer = owner.withToken(issued.path("token").asString());
    private final String path = "/api/tokens/" + issued.path("id").asString();

    @Test
    void aTokenWorksUntilItsOwnerRevokesIt() {
        assertThat(bearer.get("/api/me").expect(200).path("username").asString())
                .isEqualTo(owner.username());
        assertThat(Nodes.column(owner.get("/api/tokens").expect(200).path("data"), "name"))
                .containsExactly("LIS");

        owner.delete(path).expect(200);

        bearer.get("/api/me").problem(401, "bad_credentials");
        JsonNode trail = server.admin()
                .get("/api/audits?actions=TOKEN_ISSUED&actions=TOKEN_REVOKED&usernames=" + owner.username())
                .expect(200);
        assertThat(Nodes.column(trail.path("data"), "action")).containsExactly("TOKEN_REVOKED", "TOKEN_ISSUED");
    }

    @Test
    void onlyTheOwnerOrAnAdminRevokesIt() {
        lab.manager().delete(path).problem(404, "token_not_found");
        lab.manager().get("/api/tokens?username=" + owner.username()).problem(403, "forbidden");
        server.admin().delete(path).expect(200);
    }

    @Test
    void aTokenCannotMakeAnother() {
        bearer.post("/api/tokens", "{}").problem(403, "password_required");
    }

    @Test
    void aRequestThatSignedInBeforeThePasswordChangedGetsNoToken() throws IOException {
        try (Socket slow =
                new Socket(server.address().getHost(), server.address().getPort())) {
            owner.post("/api/sign-out", "").expect(200);
            String request = "POST /api/tokens HTTP/1.0\r\nAuthorization: %s\r\nContent-Length: 2\r\n\r\n{"
                    .formatted(owner.authorization());
            slow.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            await().until(() -> server.admin()
                            .get("/api/audits?actions=SIGNED_IN&usernames=" + owner.username())
                            .json()
                            .at("/meta/total")
                            .asInt()
                    == 2);

            server.admin()
                    .put("/api/users/" + owner.username(), "{'password':'a new password','reason':'Leaked'}")
                    .expect(200);
            slow.getOutputStream().write('}');

            assertThat(new String(slow.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 401");
        }
    }

    @Test
    void anExpiredTokenIsRefused() {
        server.sql()
                .sql("update ledger.token set expires_at = now() - interval '1 second' where id = cast(? as uuid)")
                .param(issued.path("id").asString())
                .update();

        bearer.get("/api/me").problem(401, "bad_credentials");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bearer", "Bearer nonsense", "Basic !!!", "Basic bm9jb2xvbg==", "Digest x"})
    void brokenCredentialsAreRefused(String header) {
        new Client(server.address(), null, header).get("/api/me").problem(401, "bad_credentials");
    }
}
