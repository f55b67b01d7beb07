package org.labledger.server.operations;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.RemoteIpValve;

/** Takes the client's address, and the scheme, host and port that it used, from the headers of a trusted proxy. */
final class ProxyValve extends RemoteIpValve {

    private static final String HOST = "X-Forwarded-Host";
    private static final String PORT = "X-Forwarded-Port";
    private static final Pattern WITH_PORT = Pattern.compile(".*:(\\d{1,5})");

    ProxyValve(List<String> networks) {
        setInternalProxies(String.join(",", networks));
        setHostHeader(HOST);
        setPortHeader(PORT);
    }

    /** Tomcat would drop a port that comes as part of the host, and take 443 or 80. */
    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        Matcher host = WITH_PORT.matcher(
                Objects.requireNonNullElse(request.getHeader(HOST), String.valueOf(request.getHeader("Host"))));
        if (request.getHeader(PORT) == null && request.getHeader(getProtocolHeader()) != null && host.matches()) {
            request.getCoyoteRequest().getMimeHeaders().setValue(PORT).setString(host.group(1));
        }
        super.invoke(request, response);
    }
}
