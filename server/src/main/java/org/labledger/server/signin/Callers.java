package org.labledger.server.signin;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.labledger.command.access.SecurityLog;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.server.http.Problem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.MethodParameter;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;

/** Hands endpoints their caller, once the caller is known to have the permission that the endpoint {@link Needs}. */
@Component
public class Callers implements HandlerInterceptor, HandlerMethodArgumentResolver {

    static final String ATTRIBUTE = Caller.class.getName();

    private static final Logger LOG = LoggerFactory.getLogger(Callers.class);
    /** How another site's things are refused. */
    private static final Set<String> OUT_OF_REACH = Set.of("site_not_found", "run_not_found", "export_not_found");

    private final SecurityLog log;

    Callers(SecurityLog log) {
        this.log = log;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod endpoint) {
            Needs needs = Objects.requireNonNull(
                    endpoint.getMethodAnnotation(Needs.class), () -> endpoint + " has no @Needs");
            of(request).require(needs.value());
        }
        return true;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Caller.class;
    }

    @Override
    public Caller resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return of(Objects.requireNonNull(request.getNativeRequest(HttpServletRequest.class)));
    }

    /** Puts a refusal in the trail if it kept a caller from something, and was not just a mistake in the request. */
    public void noteIfRefused(HttpServletRequest request, Problem problem) {
        find(request).ifPresent(caller -> noteIfRefused(caller, problem));
    }

    /** The same, where the request is no longer safe to touch. */
    public void noteIfRefused(Caller caller, Problem problem) {
        if (problem.status() == 403 || (OUT_OF_REACH.contains(problem.code()) && !caller.may(Permission.ADMINISTER))) {
            try {
                log.accessRefused(caller, problem.detail());
            } catch (DataAccessException | TransactionException e) {
                LOG.warn("A refusal of {} could not be recorded", caller.username(), e);
            }
        }
    }

    /** Empty on a route that needs no credentials, when there are none. */
    public static Optional<Caller> find(HttpServletRequest request) {
        return Optional.ofNullable((Caller) request.getAttribute(ATTRIBUTE));
    }

    private static Caller of(HttpServletRequest request) {
        return find(request).orElseThrow();
    }
}
