package org.labledger.query.export;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.input.QueryParameters;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.input.Word;
import org.labledger.query.audit.AuditFilters;
import org.labledger.query.export.format.Format;
import tools.jackson.databind.JsonNode;

/** Reads the body that asks for an export: the trail's filters, and a format. */
final class ExportRequest {

    private static final Set<String> FILTERS = QueryParameters.namesOf(AuditFilters.class);
    private static final int MAX_VALUES = 1000;

    private ExportRequest() {}

    /** Checks every filter now, so that a job never fails for what could have been refused. */
    static Export read(@Nullable JsonNode body, @Nullable String siteParameter, Caller caller, long asOf, Instant now) {
        Map<String, List<String>> given = fieldsOf(body);
        Format format = Word.parse(
                Format.class,
                "format",
                single("format", Objects.requireNonNullElse(given.remove("format"), List.of("xlsx"))));
        if (siteParameter != null) {
            given.merge(
                    "site",
                    List.of(siteParameter),
                    (first, second) -> Stream.concat(first.stream(), second.stream())
                            .distinct()
                            .toList());
        }
        AuditFilters filters = QueryParameters.bind(AuditFilters.class, name -> given.getOrDefault(name, List.of()));
        filters.onEntry(caller);
        given.keySet().removeAll(Set.of("site", "site_names", "reason"));
        given.put("time_zone", List.of(filters.zone(caller).getId()));
        List<SiteName> sites = filters.sites(caller).stream().map(Site::name).toList();
        return new Export(
                UUID.randomUUID(),
                caller.username(),
                caller.email(),
                sites,
                given,
                format,
                asOf,
                now,
                Export.Status.QUEUED,
                0,
                null,
                0,
                List.of(),
                null,
                "pending",
                null);
    }

    private static Map<String, List<String>> fieldsOf(@Nullable JsonNode body) {
        Map<String, List<String>> fields = new TreeMap<>();
        if (body == null) {
            return fields;
        }
        if (!body.isObject()) {
            throw Refusal.invalidField("The body", "must be an object of filters.");
        }
        for (Map.Entry<String, JsonNode> field : body.properties()) {
            String name = field.getKey().replaceFirst("\\[]$", "");
            if (!name.equals("format") && !name.equals("reason") && !FILTERS.contains(name)) {
                throw Refusal.malformed(
                        "unknown_parameter",
                        Refusal.quote(name) + " is not a filter. The filters are: " + String.join(", ", FILTERS) + ".");
            }
            List<String> values = Stream.concat(
                            fields.getOrDefault(name, List.of()).stream(), valuesOf(name, field.getValue()))
                    .toList();
            if (!values.isEmpty()) {
                fields.put(name, values);
            }
        }
        return fields;
    }

    private static Stream<String> valuesOf(String name, JsonNode value) {
        if (value.size() > MAX_VALUES) {
            throw Refusal.invalidField(name, "has more than " + MAX_VALUES + " values.");
        }
        return (value.isArray() ? value.valueStream() : Stream.of(value))
                .filter(item -> !item.isNull())
                .map(item -> {
                    if (!item.isString() && !item.isIntegralNumber()) {
                        throw Refusal.invalidField(name, "must be text or a list of text.");
                    }
                    return item.asString();
                })
                .filter(text -> !text.isEmpty());
    }

    private static String single(String name, List<String> values) {
        if (values.size() > 1) {
            throw Refusal.invalidField(name, "must be one value.");
        }
        return values.get(0);
    }
}
