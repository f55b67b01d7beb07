package org.labledger.server.signin;

import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import org.labledger.command.access.Authenticator;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Channel;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Reads an Authorization header and finds out whose it is. */
@Component
class SignIn {

    private static final int MAX_TEXT = 300;

    private final Authenticator authenticator;
    private final RateLimits limits;

    SignIn(Authenticator authenticator, RateLimits limits) {
        this.authenticator = authenticator;
        this.limits = limits;
    }

    Caller caller(String header, HttpServletRequest request) {
        String[] parts = header.strip().split(" +", 2);
        String credential = parts.length == 2 ? parts[1] : "";
        Channel channel = channel(request);
        Optional<Caller> caller = switch (parts[0].toLowerCase(Locale.ROOT)) {
            case "bearer" -> authenticator.byToken(credential, channel);
            case "basic" -> byPassword(credential, channel);
            default -> Optional.empty();
        };
        Caller known = caller.orElseThrow(Authenticator::notRecognised);
        limits.countRequest(known.username());
        return known;
    }

    private Optional<Caller> byPassword(String encoded, Channel channel) {
        String[] pair;
        try {
            pair = new String(Base64.getDecoder().decode(encoded), StandardCharsets.UTF_8).split(":", 2);
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
        if (pair.length < 2) {
            return Optional.empty();
        }
        Optional<Caller> caller = authenticator.byPassword(
                pair[0], pair[1], channel, () -> limits.requireFewFailures(channel.ipAddress()));
        if (caller.isEmpty()) {
            limits.countFailure(channel.ipAddress());
        }
        return caller;
    }

    private static Channel channel(HttpServletRequest request) {
        String agent = request.getHeader(HttpHeaders.USER_AGENT);
        return new Channel(
                Channel.Credential.PASSWORD,
                shortened(request.getMethod() + " " + request.getRequestURI()),
                null,
                request.getRemoteAddr(),
                agent == null ? null : shortened(agent));
    }

    private static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), MAX_TEXT));
    }
}
