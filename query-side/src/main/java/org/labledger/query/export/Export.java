package org.labledger.query.export;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.export.ExportEvent;
import org.labledger.kernel.input.QueryParameters;
import org.labledger.kernel.input.Word;
import org.labledger.query.audit.AuditFilters;
import org.labledger.query.export.format.Format;

/**
 * An export job. It is queued, runs, and is done or failed; a failed one can be queued again, and after seven days
 * either expires.
 *
 * @param filters by name, with the time zone filled in and without those that name sites
 * @param asOf entries after this position are left out
 * @param turn the number of the worker that may write to it
 */
record Export(
        UUID id,
        String username,
        @Nullable String email,
        List<SiteName> sites,
        Map<String, List<String>> filters,
        Format format,
        long asOf,
        Instant requestedAt,
        Status status,
        int turn,
        @Nullable Long rowsTotal,
        long rowsDone,
        List<String> checkpoints,
        @Nullable String error,
        String emailStatus,
        @Nullable Instant expiresAt) {

    static final Duration KEPT_FOR = Duration.ofDays(7);

    enum Status implements Word {
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        EXPIRED
    }

    /** Only the requester, and only while they still have every site in it. */
    boolean isOpenTo(Caller caller) {
        return username.equals(caller.username())
                && sites.stream().allMatch(site -> caller.find(site).isPresent());
    }

    /** An export is expired from its time on, whether or not its files have been deleted yet. */
    Status statusAt(Instant now) {
        return expiresAt != null && !expiresAt.isAfter(now) ? Status.EXPIRED : status;
    }

    AuditFilters auditFilters() {
        return QueryParameters.bind(AuditFilters.class, name -> filters.getOrDefault(name, List.of()));
    }

    ZoneId zone() {
        return auditFilters().zone(reader());
    }

    /** The requester as the job reads for them: with the export's sites and no others. */
    Caller reader() {
        return Caller.serverAt(
                sites.stream().map(site -> new Site(site, ZoneOffset.UTC)).toList());
    }

    /** An event for {@code system}, which is told all the sites, and one for each site, which is told of itself alone. */
    List<ExportEvent> eventsOf(BiFunction<SiteName, List<SiteName>, ExportEvent> event) {
        return Stream.concat(
                        Stream.of(event.apply(SiteName.SYSTEM, sites)),
                        sites.stream().filter(SiteName::isLab).map(site -> event.apply(site, List.of(site))))
                .toList();
    }

    /** A value may be one site's patient, so each of several labs is told only which filters were set. */
    Map<String, List<String>> filtersFor(SiteName site) {
        Map<String, List<String>> told = new TreeMap<>(filters);
        if (site.isLab() && sites.stream().filter(SiteName::isLab).count() > 1) {
            told.replaceAll((name, values) -> List.of());
        }
        return told;
    }

    String path() {
        return "/api/audit-exports/" + id;
    }
}
