package org.labledger.kernel.ledger;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.SiteName;

/** The ledger in order of position, for streams. The query side reaches it through this boundary. */
public interface EventLog {

    /**
     * Which events are wanted.
     *
     * @param types stored names
     * @param submitter where set, only this account's entries are read among the submitted ones
     */
    record Selection(
            List<SiteName> sites,
            Set<String> types,
            @Nullable String submitter) {}

    /** An event as it stands now. */
    sealed interface Logged {
        EventHeader header();
    }

    record Whole(EventHeader header, LedgerEvent event, Origin origin) implements Logged {}

    /** A submitted entry whose body was removed by the event at the position {@code by}. */
    record Redacted(EventHeader header, long by) implements Logged {}

    /**
     * What one reading found.
     *
     * @param reached no selected event up to this position is still to be read
     * @param bytes the stored size of the events
     */
    record Stretch(List<Logged> events, long reached, long bytes) {}

    /** The first selected events in a range. It is bounded in bytes and in the positions looked at, so it may end early. */
    Stretch read(Selection selection, long after, long upTo, int limit);

    /** False only where the range is known to hold nothing but submitted entries, which change nobody's access. */
    boolean mayChangeAccess(long after, long upTo);
}
