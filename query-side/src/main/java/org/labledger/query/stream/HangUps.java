package org.labledger.query.stream;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Objects;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/**
 * Lets a stream drop its connection. The servlet API can only finish an answer, and Tomcat then blocks a thread until
 * the client has read the rest of it, which a stalled client never does.
 */
@Component
class HangUps implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {

    private static final String ATTRIBUTE = HangUps.class.getName();

    /** It must not be run once the request has completed, because the connection may then serve another. */
    static Runnable of(HttpServletRequest request) {
        return (Runnable) Objects.requireNonNull(request.getAttribute(ATTRIBUTE));
    }

    @Override
    public void customize(TomcatServletWebServerFactory tomcat) {
        tomcat.addContextValves(new ValveBase(true) {
            @Override
            public void invoke(Request request, Response response) throws IOException, ServletException {
                Runnable hangUp = () -> response.getCoyoteResponse()
                        .action(ActionCode.CLOSE_NOW, new IOException("The client of a stream was cut off"));
                request.setAttribute(ATTRIBUTE, hangUp);
                getNext().invoke(request, response);
            }
        });
    }
}
