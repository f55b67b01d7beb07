package org.labledger.query.audit;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.audit.Domain;
import org.labledger.kernel.audit.LogType;
import org.labledger.kernel.input.QueryParameters;
import org.labledger.kernel.input.Word;
import org.labledger.query.views.Conditions;
import org.labledger.query.views.Period;

/** Which entries are wanted. Several values of one filter mean any of them; different filters must all hold. */
public record AuditFilters(
        @Nullable String site,

        @Schema(description = "One local day", example = "2026-03-02") @Nullable
        String date,

        @Schema(description = "A local day or an instant, included") @Nullable
        String from,

        @Schema(description = "A local day or an instant, included") @Nullable
        String to,

        @Schema(description = "Default: the site's when there is one, else UTC") @Nullable
        String timeZone,

        List<String> actions,
        List<String> areas,
        List<String> changeTypes,
        List<String> usernames,
        List<String> siteNames,
        List<String> logTypes,
        List<String> domains,
        List<String> sources,
        @Nullable String entityType,
        @Nullable String entityId)
        implements QueryParameters {

    List<Site> sites(Caller caller) {
        List<Site> named = caller.sitesNamed(siteNames);
        return site == null
                ? named
                : named.stream().filter(caller.site(site)::equals).toList();
    }

    Period period(Caller caller) {
        return Period.of(date, from, to, Period.zoneFor(timeZone, sites(caller)));
    }

    /** The filters on the columns of a {@link Facet}, which the rollups have too. */
    Conditions onFacet(Caller caller) {
        return new Conditions()
                .and("site = any (?)", (Object) sites(caller).stream()
                        .map(named -> named.name().value())
                        .toArray(String[]::new))
                .oneOf("action", actions)
                .oneOf("area", areas)
                .oneOf(
                        "change_type",
                        changeTypes.stream()
                                .map(type -> type.toLowerCase(Locale.ROOT))
                                .toList())
                .oneOf("username", usernames)
                .oneOf(
                        "log_type",
                        logTypes.stream()
                                .map(word -> Word.parse(LogType.class, "log_types", word)
                                        .word())
                                .toList())
                .oneOf(
                        "domain",
                        domains.stream()
                                .map(word -> Word.parse(Domain.class, "domains", word)
                                        .word())
                                .toList())
                .oneOf("source", sources);
    }

    boolean isOnFacetAlone() {
        return entityType == null && entityId == null;
    }

    Conditions onEntry(Caller caller) {
        return onFacet(caller)
                .within("created_at", period(caller))
                .oneOf("entity_type", Stream.ofNullable(entityType).toList())
                .oneOf("entity_id", Stream.ofNullable(entityId).toList());
    }
}
