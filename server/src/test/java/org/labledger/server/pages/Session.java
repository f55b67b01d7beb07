package org.labledger.server.pages;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.labledger.kernel.input.Names;
import org.labledger.server.testing.Answer;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.TestServer;

/** A browser's side of a session, over plain HTTP. */
public record Session(URI server, String cookie, String token) {
    /** What the sign-in page hands to a stranger. */
    public static Session atTheDoor(URI server) {
        Answer page = Client.anonymous(server).get("/sign-in");
        return new Session(server, cookieOf(page), between("name=\"_csrf\" value=\"", page));
    }

    public static Session of(Client user) {
        Answer signedIn = atTheDoor(user.server()).signIn(user.username(), TestServer.PASSWORD, "/");
        Session withoutToken = new Session(user.server(), cookieOf(signedIn), "");
        return new Session(
                user.server(),
                withoutToken.cookie,
                between("name=\"csrf-token\" content=\"", withoutToken.page("/settings/account")));
    }

    static void expireAllOf(Client user) {
        set(user, "idle_until = now() - interval '1 second'");
    }

    static void set(Client user, String assignment) {
        TestServer.shared()
                .sql()
                .sql("update ledger.session set " + assignment + " where username_key = ?")
                .param(Names.key(user.username()))
                .update();
    }

    public Answer signIn(String username, String password, String next) {
        String form = "_csrf=" + Client.encode(token) + "&username=" + Client.encode(username) + "&password="
                + Client.encode(password) + "&next=" + Client.encode(next);
        return with(Map.of("Cookie", cookie))
                .send("POST", "/sign-in", "application/x-www-form-urlencoded", form.getBytes(StandardCharsets.UTF_8));
    }

    public Answer page(String path) {
        return with(Map.of("Cookie", cookie, "Accept", "text/html")).get(path);
    }

    public Client script() {
        return with(Map.of("Cookie", cookie, "X-CSRF-Token", token));
    }

    Client with(Map<String, String> headers) {
        return new Client(server, null, null, headers);
    }

    private static String cookieOf(Answer answer) {
        return answer.header("Set-Cookie").split(";")[0];
    }

    private static String between(String opening, Answer page) {
        return Pattern.compile(opening + "([^\"]+)")
                .matcher(page.text())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
