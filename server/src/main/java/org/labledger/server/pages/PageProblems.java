package org.labledger.server.pages;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.labledger.server.http.Problem;
import org.labledger.server.pages.frame.Address;
import org.labledger.server.pages.frame.Frame;
import org.labledger.server.pages.frame.Frames;
import org.labledger.server.pages.frame.Html;
import org.labledger.server.pages.frame.NoSiteYet;
import org.labledger.server.signin.Callers;
import org.labledger.server.signin.Strangers;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.View;

/** Shows a page's failure as a page. A script that asked gets the problem document. */
@ControllerAdvice(basePackageClasses = PageProblems.class)
@Order(Ordered.HIGHEST_PRECEDENCE)
public class PageProblems {
    /** The frame is null for somebody who is not signed in. */
    public record Shown(@Nullable Frame frame, Problem problem) {
        public String title() {
            return switch (problem.status()) {
                case 403 -> "Your role cannot open this page";
                case 404 -> "Not found";
                case 429, 503 -> "Not available just now";
                case 500 -> "Something went wrong";
                default -> "This address cannot be shown";
            };
        }
    }

    private final Callers callers;
    private final Frames frames;

    PageProblems(Callers callers, Frames frames) {
        this.callers = callers;
        this.frames = frames;
    }

    @ExceptionHandler
    View showHowToGetASite(NoSiteYet none) {
        return new Html("frame/noSite", none.frame());
    }

    @ExceptionHandler
    void show(Exception failure, HttpServletRequest request, HttpServletResponse response) throws IOException {

        Problem problem = Problem.of(failure);
        callers.noteIfRefused(request, problem);
        if (response.isCommitted() || !Strangers.wantsPage(request)) {
            problem.writeTo(request, response);
            return;
        }
        Frame frame = Callers.find(request)
                .map(caller -> frames.of(caller, Address.of(request.getRequestURI()), request))
                .orElse(null);
        response.setStatus(problem.status());
        new Html("frame/problem", new Shown(frame, problem)).render(null, request, response);
    }
}
