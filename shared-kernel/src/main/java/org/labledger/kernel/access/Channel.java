package org.labledger.kernel.access;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.input.Word;

/**
 * How and from where a request reached us.
 *
 * @param route the method and path, without the query
 * @param sessionId an alias for the credential, such as a token's id; never the credential
 * @param signedInAt when the identity provider last had the user prove who they are, if it says so
 * @param passwordMark differs once the password that was checked has been changed; never stored
 */
public record Channel(
        Credential credential,
        String route,
        @Nullable String sessionId,
        @Nullable Instant signedInAt,
        @Nullable String passwordMark,
        String ipAddress,
        @Nullable String userAgent) {

    /** What the caller proved their identity with. */
    public enum Credential implements Word {
        PASSWORD,
        TOKEN,
        OIDC,
        SESSION
    }

    public Channel with(Credential proof, UUID session, @Nullable Instant provenAt) {
        return new Channel(proof, route, session.toString(), provenAt, passwordMark, ipAddress, userAgent);
    }

    public Channel withPasswordMark(String mark) {
        return new Channel(credential, route, sessionId, signedInAt, mark, ipAddress, userAgent);
    }
}
