package org.labledger.query.audit;

import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.audit.AuditEntry;
import org.labledger.kernel.json.Json;
import org.labledger.query.views.Conditions;
import org.labledger.query.views.Paging;
import org.labledger.query.views.SiteCut;
import org.springframework.stereotype.Component;
import tools.jackson.databind.util.RawValue;

/** Reads entries from the audit view in bounded memory, however large they are. */
@Component
public class Entries {

    /** A page holds entries up to this size. A larger one is fetched when its turn comes, and then let go. */
    private static final int INLINE_BYTES = 8192;

    /** An entry that was found. Entries never change, so it does not matter when its JSON is read. */
    public record Found(Paging.Key key, int bytes, Supplier<String> json) {

        public AuditEntry entry() {
            return Json.read(json.get(), AuditEntry.class);
        }

        /** An entry is answered as the JSON that the projection wrote. */
        @JsonValue
        RawValue asAnswer() {
            return new RawValue(json.get());
        }
    }

    /** A page of entries. */
    public record Page(
            @ArraySchema(schema = @Schema(implementation = AuditEntry.class))
            List<Found> data,

            Paging.Meta meta) {

        static Page of(List<Found> fetched, Paging paging, long total) {
            return new Page(
                    paging.shown(fetched),
                    paging.meta(fetched.stream().map(Found::key).toList(), total));
        }
    }

    private static final int WALK_STEP = 1000;

    private final SiteCut views;

    Entries(SiteCut views) {
        this.views = views;
    }

    public long count(Caller caller, Conditions where) {
        return views.select(caller, "select count(*) from visible_audit_entry where " + where.sql())
                .params(where.values())
                .query(Long.class)
                .single();
    }

    /** Every entry that matches, newest first, from the start or from after a key. It holds no transaction open. */
    public Iterator<Found> walk(Caller caller, Conditions where, Paging.@Nullable Key after) {
        return new Iterator<>() {
            private final Deque<Found> step = new ArrayDeque<>();
            private Paging.@Nullable Key last = after;
            private boolean more = true;

            @Override
            public boolean hasNext() {
                if (step.isEmpty() && more) {
                    step.addAll(fetch(caller, where, new Paging(WALK_STEP, 0, last)));
                    more = step.size() > WALK_STEP;
                }
                return !step.isEmpty();
            }

            @Override
            public Found next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                Found found = step.remove();
                last = found.key();
                return found;
            }
        };
    }

    /** The page's entries, and one more if there is one. */
    List<Found> fetch(Caller caller, Conditions all, Paging paging) {
        Conditions where = paging.narrow(all, "created_at");
        return views.select(
                        caller,
                        "select site, created_at, position, octet_length(entry), case when octet_length(entry) <= "
                                + INLINE_BYTES + " then entry end from visible_audit_entry where " + where.sql()
                                + paging.orderAndLimit("created_at"))
                .params(where.values())
                .query((row, n) -> {
                    String site = row.getString(1);
                    Paging.Key key = new Paging.Key(
                            row.getObject(2, OffsetDateTime.class).toInstant(), row.getLong(3));
                    byte[] inline = row.getBytes(5);
                    return new Found(
                            key,
                            row.getInt(4),
                            () -> new String(
                                    inline == null ? large(caller, site, key) : inline, StandardCharsets.UTF_8));
                })
                .list();
    }

    private byte[] large(Caller caller, String site, Paging.Key key) {
        Conditions where =
                new Conditions().and("site = ? and created_at = ? and position = ?", site, key.at(), key.position());
        return views.select(caller, "select entry from visible_audit_entry where " + where.sql())
                .params(where.values())
                .query((row, n) -> row.getBytes(1))
                .single();
    }
}
