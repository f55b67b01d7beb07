package org.labledger.kernel.access;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How and from where a request reached us.
 *
 * @param route the method and path, without the query
 * @param sessionId an alias for the credential, such as a token's id; never the credential
 */
public record Channel(
        Credential credential,
        String route,
        @Nullable String sessionId,
        String ipAddress,
        @Nullable String userAgent) {

    /** What the caller proved their identity with. */
    public enum Credential {
        PASSWORD,
        TOKEN
    }

    public Channel withToken(UUID tokenId) {
        return new Channel(Credential.TOKEN, route, tokenId.toString(), ipAddress, userAgent);
    }
}
