package org.labledger.kernel.input;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the instants and dates of request parameters. */
public final class Instants {

    private static final Instant EARLIEST = Instant.parse("0001-01-02T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-31T00:00:00Z");
    private static final Pattern HAS_OFFSET = Pattern.compile(".*T.*([zZ]|[+-]\\d\\d(:?\\d\\d)?)");

    private static final String PLAIN_UTC = "0000-00-00T00:00:00.000000000";
    private static final int SECONDS_END = PLAIN_UTC.indexOf('.');

    private Instants() {}

    /** An RFC 3339 instant, or a local time in the zone, cut to microseconds. A time that the zone repeats is refused. */
    public static Instant parse(String name, String text, ZoneId zone) {
        Instant plain = plainUtc(text);
        if (plain != null) {
            return plain;
        }
        // An unescaped plus in a query string arrives as a space.
        String iso = Names.trim(text)
                .replaceFirst("^(\\d{4}-\\d\\d-\\d\\d)[ t]", "$1T")
                .replaceFirst(" ?[ +](\\d\\d):?(\\d\\d)$", "+$1:$2");
        try {
            Instant instant = HAS_OFFSET.matcher(iso).matches()
                    ? OffsetDateTime.parse(iso).toInstant()
                    : inZone(name, LocalDateTime.parse(iso), zone);
            if (instant.isBefore(EARLIEST) || instant.isAfter(LATEST)) {
                throw Refusal.malformed(
                        "invalid_time", name + " is " + Refusal.quote(text) + ", which is out of range.");
            }
            return instant.truncatedTo(ChronoUnit.MICROS);
        } catch (DateTimeException e) {
            throw Refusal.malformed(
                    "invalid_time", name + " is " + Refusal.quote(text) + "; write a time as 2026-03-02T09:30:00Z.");
        }
    }

    /** Reads the usual spelling, 2026-03-02T09:30:00.5Z, far faster than a formatter does. Null for any other. */
    public static @Nullable Instant plainUtc(String text) {
        int end = text.length() - 1;
        if (end < SECONDS_END || end == SECONDS_END + 1 || end > PLAIN_UTC.length() || text.charAt(end) != 'Z') {
            return null;
        }
        for (int i = 0; i < end; i++) {
            char given = text.charAt(i);
            if (PLAIN_UTC.charAt(i) == '0' ? given < '0' || given > '9' : given != PLAIN_UTC.charAt(i)) {
                return null;
            }
        }
        int nanos = 0;
        for (int i = SECONDS_END + 1; i < PLAIN_UTC.length(); i++) {
            nanos = nanos * 10 + (i < end ? text.charAt(i) - '0' : 0);
        }
        try {
            Instant instant = LocalDateTime.of(
                            Integer.parseInt(text, 0, 4, 10),
                            twoDigits(text, 5),
                            twoDigits(text, 8),
                            twoDigits(text, 11),
                            twoDigits(text, 14),
                            twoDigits(text, 17),
                            nanos / 1000 * 1000)
                    .toInstant(ZoneOffset.UTC);
            return instant.isBefore(EARLIEST) || !instant.isBefore(LATEST) ? null : instant;
        } catch (DateTimeException noSuchTime) {
            return null;
        }
    }

    private static int twoDigits(String text, int at) {
        return Integer.parseInt(text, at, at + 2, 10);
    }

    public static boolean isDate(String text) {
        return Names.trim(text).matches("\\d{4}-\\d\\d-\\d\\d");
    }

    public static LocalDate date(String name, String text) {
        try {
            if (isDate(text) && !Names.trim(text).startsWith("0000")) {
                return LocalDate.parse(Names.trim(text));
            }
        } catch (DateTimeException e) {
            throw Refusal.malformed("invalid_date", name + " is " + Refusal.quote(text) + ", which is not a day.");
        }
        throw Refusal.malformed("invalid_date", name + " is " + Refusal.quote(text) + "; write a date as 2026-03-02.");
    }

    public static ZoneId zone(String name, String text) {
        try {
            return ZoneId.of(Names.trim(text));
        } catch (DateTimeException e) {
            throw Refusal.malformed(
                    "invalid_time_zone",
                    name + " is " + Refusal.quote(text) + "; use an IANA name such as Europe/Berlin or UTC.");
        }
    }

    private static Instant inZone(String name, LocalDateTime local, ZoneId zone) {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.size() != 1) {
            throw Refusal.invalid(
                    "ambiguous_time",
                    name + " is " + local + ", which " + (offsets.isEmpty() ? "does not occur" : "occurs twice")
                            + " in " + zone + " because the clocks change. Add the offset.");
        }
        return local.toInstant(offsets.get(0));
    }
}
