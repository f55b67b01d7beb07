package org.labledger.server.signin;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.labledger.kernel.access.Caller;
import org.labledger.server.http.Problem;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.web.filter.OncePerRequestFilter;

/** Signs in each request that carries credentials. */
final class CredentialsFilter extends OncePerRequestFilter {

    private final SignIn signIn;

    CredentialsFilter(SignIn signIn) {
        this.signIn = signIn;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header != null) {
            try {
                Caller caller = signIn.caller(header, request);
                request.setAttribute(Callers.ATTRIBUTE, caller);
                SecurityContextHolder.getContext()
                        .setAuthentication(new PreAuthenticatedAuthenticationToken(caller.username(), null, List.of()));
            } catch (RuntimeException failure) {
                Problem.of(failure).writeTo(request, response);
                return;
            }
        }
        chain.doFilter(request, response);
    }
}
