package org.labledger.query.audit;

import java.time.Instant;
import java.util.Iterator;
import org.axonframework.queryhandling.QueryHandler;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.audit.AuditEntry;
import org.labledger.kernel.input.Refusal;
import org.labledger.query.views.Conditions;
import org.springframework.stereotype.Component;

/** One entry, by its place in the trail's order. */
@Component
public class EntryQuery {
    public record FindEntry(Caller caller, Instant createdAt, long position) {}

    private final Entries entries;

    EntryQuery(Entries entries) {
        this.entries = entries;
    }

    @QueryHandler
    AuditEntry answer(FindEntry query) {
        Conditions where = new Conditions().and("created_at = ? and position = ?", query.createdAt(), query.position());
        Iterator<Entries.Found> found = entries.walk(query.caller(), where, null);
        if (!found.hasNext()) {
            throw Refusal.notFound("entry_not_found", "There is no entry at position " + query.position() + ".");
        }
        return found.next().entry();
    }
}
