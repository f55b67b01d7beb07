package org.labledger.server.operations;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.core.LayoutBase;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.labledger.kernel.json.Json;

/** Writes a log event as text for a person, or as one line of JSON. No value can begin a line of its own. */
public final class LogLayout extends LayoutBase<ILoggingEvent> {

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSX", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    private boolean json;

    /** Called by Logback. */
    public void setFormat(String format) {
        json = format.strip().equalsIgnoreCase("json");
    }

    @Override
    public String doLayout(ILoggingEvent event) {
        String message = String.valueOf(event.getFormattedMessage());
        List<String> failure = List.of();
        if (event.getThrowableProxy() instanceof ThrowableProxy thrown) {
            LoggedFailure logged = new LoggedFailure(thrown.getThrowable());
            message = logged.withoutWithheld(message);
            failure = logged.lines();
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        Optional.ofNullable(event.getMDCPropertyMap().get(RequestLog.ID))
                .ifPresent(id -> fields.put(RequestLog.ID, id));
        Stream.ofNullable(event.getKeyValuePairs())
                .flatMap(List::stream)
                .filter(pair -> pair.value != null)
                .forEach(pair ->
                        fields.put(pair.key, pair.value instanceof Number ? pair.value : pair.value.toString()));
        return json ? asJson(event, message, fields, failure) : asText(event, message, fields, failure);
    }

    private static String asJson(
            ILoggingEvent event, String message, Map<String, Object> fields, List<String> failure) {
        Map<String, Object> line = new LinkedHashMap<>();
        line.put("time", TIME.format(event.getInstant()));
        line.put("level", event.getLevel().toString());
        line.put("logger", event.getLoggerName());
        line.put("message", message);
        fields.forEach(line::putIfAbsent);
        if (!failure.isEmpty()) {
            line.put("exception", String.join("\n", failure));
        }
        return Json.MAPPER.writeValueAsString(line) + "\n";
    }

    private static String asText(
            ILoggingEvent event, String message, Map<String, Object> fields, List<String> failure) {
        StringBuilder line = new StringBuilder("%s %-5s %s: %s"
                .formatted(TIME.format(event.getInstant()), event.getLevel(), event.getLoggerName(), message));
        fields.forEach(
                (name, value) -> line.append(' ').append(name).append('=').append(value));
        return Stream.concat(Stream.of(line.toString()), failure.stream())
                .map(text -> BREAKS.matcher(text).replaceAll(" "))
                .collect(Collectors.joining("\n  ", "", "\n"));
    }
}
