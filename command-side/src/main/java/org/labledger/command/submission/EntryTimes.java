package org.labledger.command.submission;

import java.time.Instant;
import java.time.ZoneId;
import org.labledger.command.submission.SentFields.Sent;
import org.labledger.kernel.input.Instants;
import org.labledger.kernel.input.Refusal;

/** Reads the time at which a submitted change happened. */
final class EntryTimes {

    private EntryTimes() {}

    /** A time with no offset is the site's. Ten digits are seconds since 1970, and thirteen are milliseconds. */
    static Instant read(Sent time, ZoneId zone) {
        String text = time.key();
        if (text.matches("\\d{10}")) {
            return Instant.ofEpochSecond(Long.parseLong(text));
        }
        if (text.matches("\\d{13}")) {
            return Instant.ofEpochMilli(Long.parseLong(text));
        }
        try {
            return Instants.parse(time.name(), text, zone);
        } catch (Refusal refusal) {
            throw refusal.with("field", time.name());
        }
    }
}
