package org.labledger.query.views;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.input.Instants;
import org.labledger.kernel.input.Refusal;

/**
 * A stretch of time that a list is filtered by.
 *
 * @param from included; null for no bound
 * @param until not included; null for no bound
 */
public record Period(@Nullable Instant from, @Nullable Instant until) {

    /** Reads {@code date}, or {@code from} and {@code to}: local days or instants, both ends included. */
    public static Period of(@Nullable String date, @Nullable String from, @Nullable String to, ZoneId zone) {
        if (date != null) {
            if (from != null || to != null) {
                throw Refusal.malformed("invalid_parameter", "Give either date, or from and to, not both.");
            }
            LocalDate day = Instants.date("date", date);
            return new Period(startOf(day, zone), startOf(day.plusDays(1), zone));
        }
        Instant start = from == null ? null : start(from, zone);
        Instant end = to == null ? null : end(to, zone);
        if (start != null && end != null && !start.isBefore(end)) {
            throw Refusal.malformed("invalid_parameter", "from is later than to.");
        }
        return new Period(start, end);
    }

    /** The zone in which days are read: the one given, else that of the only lab in view, else UTC. */
    public static ZoneId zoneFor(@Nullable String timeZone, List<Site> sites) {
        if (timeZone != null) {
            return Instants.zone("time_zone", timeZone);
        }
        List<Site> labs = sites.stream().filter(site -> site.name().isLab()).toList();
        return (labs.size() == 1 ? labs.get(0) : Site.SYSTEM).timeZone();
    }

    private static Instant start(String text, ZoneId zone) {
        return Instants.isDate(text) ? startOf(Instants.date("from", text), zone) : Instants.parse("from", text, zone);
    }

    private static Instant end(String text, ZoneId zone) {
        return Instants.isDate(text)
                ? startOf(Instants.date("to", text).plusDays(1), zone)
                : Instants.parse("to", text, zone).plus(1, ChronoUnit.MICROS);
    }

    private static Instant startOf(LocalDate day, ZoneId zone) {
        return day.atStartOfDay(zone).toInstant();
    }
}
