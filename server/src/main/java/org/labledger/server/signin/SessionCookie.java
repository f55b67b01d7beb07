package org.labledger.server.signin;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.labledger.command.access.Passwords;
import org.labledger.kernel.ledger.Sha256;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.CsrfTokenRepository;
import org.springframework.security.web.csrf.DefaultCsrfToken;
import org.springframework.web.util.WebUtils;

/**
 * The cookie that holds a session's secret. The CSRF token is a hash of it, so a token fits one session and every node
 * can check it. The sign-in page gets a cookie that opens nothing, and a sign-in replaces it.
 */
final class SessionCookie implements CsrfTokenRepository {
    private static final String NAME = "labledger-session";
    private static final String FRESH = SessionCookie.class.getName();
    private static final Pattern SECRET = Pattern.compile("[0-9a-f]{64}");

    static Optional<String> of(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getCookie(request, nameFor(request)))
                .map(cookie -> cookie.getValue())
                .filter(SECRET.asMatchPredicate());
    }

    /** Lax, so that a link in a mail finds its reader signed in. */
    static void set(String secret, HttpServletRequest request, HttpServletResponse response) {
        response.addHeader(
                HttpHeaders.SET_COOKIE,
                ResponseCookie.from(nameFor(request), secret)
                        .path("/")
                        .httpOnly(true)
                        .secure(request.isSecure())
                        .sameSite("Lax")
                        .build()
                        .toString());
    }

    @Override
    public @Nullable CsrfToken loadToken(HttpServletRequest request) {
        return of(request).map(SessionCookie::tokenOf).orElse(null);
    }

    @Override
    public CsrfToken generateToken(HttpServletRequest request) {
        String secret = Passwords.generate(32);
        request.setAttribute(FRESH, secret);
        return tokenOf(secret);
    }

    /** Only a GET sets one: another site's POST comes without the cookie, and must not replace it. */
    @Override
    public void saveToken(@Nullable CsrfToken token, HttpServletRequest request, HttpServletResponse response) {
        if (request.getMethod().equals("GET") && request.getAttribute(FRESH) instanceof String secret) {
            set(secret, request, response);
        }
    }

    private static CsrfToken tokenOf(String secret) {
        return new DefaultCsrfToken("X-CSRF-Token", "_csrf", HexFormat.of().formatHex(Sha256.ofLines("csrf", secret)));
    }

    /** The prefix keeps a neighbouring host from planting a cookie, and browsers take it over TLS alone. */
    private static String nameFor(HttpServletRequest request) {
        return request.isSecure() ? "__Host-" + NAME : NAME;
    }
}
