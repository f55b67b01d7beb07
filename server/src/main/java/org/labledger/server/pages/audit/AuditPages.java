package org.labledger.server.pages.audit;

import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.audit.AuditEntry;
import org.labledger.kernel.audit.Detail;
import org.labledger.kernel.input.Instants;
import org.labledger.kernel.proof.NotProven;
import org.labledger.query.audit.AuditFilters;
import org.labledger.query.audit.AuditQueries;
import org.labledger.query.audit.Entries;
import org.labledger.query.audit.EntryQuery;
import org.labledger.query.proof.EntryProofs;
import org.labledger.query.views.PageParameters;
import org.labledger.query.views.Paging;
import org.labledger.query.views.Period;
import org.labledger.query.views.Queries;
import org.labledger.server.pages.frame.Address;
import org.labledger.server.pages.frame.Frame;
import org.labledger.server.pages.frame.Html;
import org.labledger.server.pages.frame.Pager;
import org.labledger.server.pages.frame.Times;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

@Controller
@RequestMapping("/audit")
public class AuditPages {
    /** Either the proof, or why there is none. */
    public record Proving(
            EntryProofs.@Nullable Proof proof, @Nullable String failure) {}

    private static final int HISTORY_SHOWN = 8;

    private final Queries queries;
    private final EntryProofs proofs;

    AuditPages(Queries queries, EntryProofs proofs) {
        this.queries = queries;
        this.proofs = proofs;
    }

    @GetMapping
    @Needs(Permission.READ_TRAIL)
    View showTrail(Frame frame, AuditFilters filters, PageParameters paging) {
        Caller caller = frame.caller();
        Times times = new Times(filters.zone(caller));
        Entries.Page page = list(caller, filters, paging.paging());
        List<TrailView.Choice> choices = List.of(
                choice(frame, "actions", "Actions", optionsOf(caller, "action")),
                choice(frame, "areas", "Areas", optionsOf(caller, "area")),
                choice(frame, "change_types", "Change Types", optionsOf(caller, "change_type")),
                choice(frame, "usernames", "Usernames", optionsOf(caller, "username")),
                choice(
                        frame,
                        "site_names",
                        "Sites",
                        caller.sites().stream().map(site -> site.name().value()).toList()));
        return new Html(
                "audit/trail",
                new TrailView(frame, choices, times, rowsOf(page, times), new Pager(page.meta(), frame.here())));
    }

    /** A page of its own, from which the table takes the part that it shows under a row. */
    @GetMapping("/entries/{position}")
    @Needs(Permission.READ_TRAIL)
    View showEntry(
            Frame frame,
            @PathVariable long position,
            @RequestParam String at,
            @RequestParam(name = "time_zone") @Nullable String timeZone) {
        Caller caller = frame.caller();
        AuditEntry entry = find(caller, position, at);
        Times times = new Times(
                Period.zoneFor(timeZone, List.of(caller.site(entry.siteName().value()))));
        if (entry.detail(Detail.ENTITY_ID) == null) {
            return new Html("audit/entry", new EntryView(frame, entry, times, List.of(), 0, "/audit"));
        }
        Address all = Address.of("/audit")
                .with("site_names", entry.siteName())
                .with("entity_type", entry.detail(Detail.ENTITY_TYPE))
                .with("entity_id", entry.detail(Detail.ENTITY_ID));
        Entries.Page history = list(caller, all.bind(AuditFilters.class), new Paging(HISTORY_SHOWN, 0, null));
        return new Html(
                "audit/entry",
                new EntryView(
                        frame,
                        entry,
                        times,
                        rowsOf(history, times),
                        history.meta().total(),
                        all.href()));
    }

    @GetMapping("/entries/{position}/proof")
    @Needs(Permission.PROVE_TRAIL)
    View showProof(Caller caller, @PathVariable long position, @RequestParam String at) {
        try {
            return new Html("audit/proof", new Proving(proofs.of(find(caller, position, at)), null));
        } catch (NotProven failure) {
            return new Html("audit/proof", new Proving(null, failure.getMessage()));
        }
    }

    private AuditEntry find(Caller caller, long position, String at) {
        return queries.ask(
                new EntryQuery.FindEntry(caller, Instants.parse("at", at, ZoneOffset.UTC), position), AuditEntry.class);
    }

    private Entries.Page list(Caller caller, AuditFilters filters, Paging paging) {
        return queries.ask(new AuditQueries.ListEntries(caller, filters, paging), Entries.Page.class);
    }

    private List<String> optionsOf(Caller caller, String column) {
        return queries.ask(new AuditQueries.ListOptions(caller, caller.sites(), column), AuditQueries.Options.class)
                .data();
    }

    private static TrailView.Choice choice(Frame frame, String name, String label, List<String> options) {
        List<String> chosen = frame.here().all(name);
        return new TrailView.Choice(
                name,
                label,
                Stream.concat(options.stream(), chosen.stream()).distinct().toList(),
                chosen);
    }

    private static List<TrailRow> rowsOf(Entries.Page page, Times times) {
        return page.data().stream()
                .map(found -> TrailRow.of(found.entry(), times))
                .toList();
    }
}
