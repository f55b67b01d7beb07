package org.labledger.server.http;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;

/** Answers whatever an endpoint throws with a problem document. */
@RestControllerAdvice
class ProblemAnswers {

    @ExceptionHandler
    void answer(Exception failure, HttpServletResponse response) throws IOException {
        if (failure instanceof AsyncRequestNotUsableException) {
            // The client has gone.
            return;
        }
        if (failure instanceof ErrorResponse withHeaders) {
            withHeaders.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        Problem.of(failure).writeTo(response);
    }
}
