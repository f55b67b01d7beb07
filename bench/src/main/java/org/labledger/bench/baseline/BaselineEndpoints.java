package org.labledger.bench.baseline;

import java.io.InputStream;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.input.QueryParameters;
import org.labledger.kernel.json.Json;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** Loaded into the product's own process, so that both have the same web server, token check, pool and heap. */
@RestController
@RequestMapping("/api/baseline")
class BaselineEndpoints {

    record Sent(
            String sourceId,
            OffsetDateTime createdAt,
            String username,
            String siteName,
            String area,
            String changeType,
            String action,
            String entityId,
            String patientId,
            String reason,
            JsonNode valueBefore,
            JsonNode valueAfter) {}

    record Filters(
            @Nullable String from,
            @Nullable String to,
            @Nullable String timeZone,
            List<String> siteNames,
            List<String> areas,
            List<String> actions,
            List<String> changeTypes,
            List<String> usernames,
            @Nullable String page,
            @Nullable String perPage)
            implements QueryParameters {}

    record Page(List<Map<String, @Nullable Object>> data, Map<String, Long> meta) {}

    private final JdbcClient db;

    BaselineEndpoints(@Qualifier("ledger") JdbcClient db) {
        this.db = db;
    }

    @PostMapping("/audits")
    @ResponseStatus(HttpStatus.CREATED)
    @Needs(Permission.SUBMIT_ENTRIES)
    Map<String, Integer> submit(Caller caller, InputStream body) {
        Sent sent = Json.MAPPER.readValue(body, Sent.class);
        return Map.of(
                "accepted",
                db.sql("insert into baseline.audits (" + BaselineTable.COLUMNS
                                + ") values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
                        .params(
                                sent.sourceId(),
                                sent.createdAt(),
                                sent.username(),
                                caller.site(sent.siteName()).name().value(),
                                sent.area(),
                                sent.changeType(),
                                sent.action(),
                                sent.entityId(),
                                sent.patientId(),
                                sent.reason(),
                                sent.valueBefore().toString(),
                                sent.valueAfter().toString())
                        .update());
    }

    @GetMapping("/audits")
    @Needs(Permission.READ_TRAIL)
    Page list(Caller caller, Filters filters) {
        StringJoiner where = new StringJoiner(" and ", " from baseline.audits where ", "");
        List<Object> values = new ArrayList<>();
        Map<String, List<String>> lists = new TreeMap<>(Map.of(
                "site_name",
                caller.may(Permission.ADMINISTER) ? filters.siteNames() : sitesOf(caller, filters.siteNames()),
                "area",
                filters.areas(),
                "action",
                filters.actions(),
                "change_type",
                filters.changeTypes(),
                "username",
                filters.usernames()));
        lists.forEach((column, wanted) -> {
            if (!wanted.isEmpty()) {
                where.add(column + " in (?" + ", ?".repeat(wanted.size() - 1) + ")");
                values.addAll(wanted);
            }
        });
        ZoneId zone = ZoneId.of(Objects.requireNonNullElse(filters.timeZone(), "UTC"));
        if (filters.from() != null) {
            where.add("created_at >= ?");
            values.add(LocalDate.parse(filters.from()).atStartOfDay(zone).toOffsetDateTime());
        }
        if (filters.to() != null) {
            where.add("created_at < ?");
            values.add(
                    LocalDate.parse(filters.to()).plusDays(1).atStartOfDay(zone).toOffsetDateTime());
        }
        int size = Integer.parseInt(Objects.requireNonNullElse(filters.perPage(), "10"));
        long skipped = (Long.parseLong(Objects.requireNonNullElse(filters.page(), "1")) - 1) * size;
        return new Page(
                db.sql("select *" + where + " order by created_at desc limit " + size + " offset " + skipped)
                        .params(values)
                        .query()
                        .listOfRows(),
                Map.of(
                        "total",
                        db.sql("select count(*)" + where)
                                .params(values)
                                .query(Long.class)
                                .single()));
    }

    @GetMapping("/audit-filter-options/{name}")
    @Needs(Permission.READ_TRAIL)
    Map<String, List<@Nullable String>> options(Caller caller, @PathVariable String name) {
        String column = Objects.requireNonNull(
                Map.of("actions", "action", "areas", "area", "change-types", "change_type", "usernames", "username")
                        .get(name));
        return Map.of(
                "data",
                db.sql("select distinct " + column + " from baseline.audits where site_name in (:sites) order by 1")
                        .param("sites", sitesOf(caller, List.of()))
                        .query(String.class)
                        .list());
    }

    private static List<String> sitesOf(Caller caller, List<String> named) {
        return caller.sitesNamed(named).stream()
                .map(site -> site.name().value())
                .toList();
    }
}
