package org.labledger.server.signin;

import jakarta.servlet.DispatcherType;
import org.labledger.kernel.input.Refusal;
import org.labledger.server.http.Problem;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.firewall.RequestRejectedHandler;

/** Everything needs credentials but health and the API's description. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {

    private static final String[] OPEN = {
        "/",
        "/actuator/health",
        "/actuator/health/*",
        "/v3/api-docs*",
        "/v3/api-docs/**",
        "/swagger-ui.html",
        "/swagger-ui/**"
    };

    private static final String CONTENT_POLICY =
            "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

    @Bean
    SecurityFilterChain securityFilters(HttpSecurity http, SignIn signIn) {
        // There is no cookie, and a browser offers a remembered password for downloads alone, so no write can be
        // forged.
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY)))
                .addFilterBefore(new CredentialsFilter(signIn), AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(routes -> routes.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers(OPEN)
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .exceptionHandling(failures ->
                        failures.authenticationEntryPoint((request, response, failure) -> Problem.of(
                                        new Refusal(
                                                Refusal.Kind.UNAUTHENTICATED,
                                                "credentials_required",
                                                "Send a username and password (Basic) or a token (Bearer) in the Authorization header."))
                                .writeTo(request, response)))
                .build();
    }

    @Bean
    RequestRejectedHandler rejectedRequests() {
        return (request, response, rejected) -> Problem.of(Refusal.malformed(
                        "malformed_request", "The request's path or a header holds a character that is not allowed."))
                .writeTo(request, response);
    }
}
