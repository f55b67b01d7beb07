package org.labledger.kernel.audit;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.ledger.LedgerEvent;
import org.labledger.kernel.ledger.Origin;
import tools.jackson.databind.JsonNode;

/**
 * One entry of the audit trail. Every event is exactly one entry, under the event's id and position.
 *
 * @param createdAt when the change happened
 * @param recordedAt when the ledger took it, by the server's clock
 * @param valueBefore text or any other JSON
 * @param source the account that submitted the entry, or {@code labledger}
 */
public record AuditEntry(
        UUID id,
        long position,
        Instant createdAt,
        Instant recordedAt,
        String username,
        SiteName siteName,
        String area,
        String changeType,
        String action,
        @Nullable String changeLocation,
        @Nullable JsonNode valueBefore,
        @Nullable JsonNode valueAfter,
        List<String> changedFields,
        @Nullable String reason,
        LogType logType,
        Domain domain,
        String source,
        @JsonIgnore Map<Detail, String> details) {

    public static AuditEntry of(UUID id, long position, Instant recordedAt, LedgerEvent event, Origin origin) {
        AuditLine line = event.auditLine();
        JsonNode before = line.valueBefore() == null ? null : Json.MAPPER.valueToTree(line.valueBefore());
        JsonNode after = line.valueAfter() == null ? null : Json.MAPPER.valueToTree(line.valueAfter());
        Map<Detail, @Nullable String> details = new EnumMap<>(Detail.class);
        details.put(Detail.ROLE, origin.role());
        details.put(Detail.ENTITY_TYPE, line.area().entityType());
        details.put(Detail.ENTITY_ID, line.entityId());
        details.put(Detail.MECHANISM, origin.mechanism());
        details.put(Detail.APPLICATION_ID, origin.application());
        details.put(Detail.WEB_PAGE, origin.route());
        details.put(Detail.SESSION_ID, origin.sessionId());
        details.put(Detail.IP_ADDRESS, origin.ipAddress());
        details.put(Detail.USER_AGENT, origin.userAgent());
        details.values().removeIf(Objects::isNull);
        return new AuditEntry(
                id,
                position,
                recordedAt,
                recordedAt,
                origin.username(),
                event.site(),
                line.area().title(),
                line.changeType(),
                line.action(),
                line.location(),
                before,
                after,
                ChangedFields.between(before, after),
                origin.reason(),
                line.area().logType(),
                line.area().domain(),
                Origin.PRODUCT,
                details);
    }

    @JsonAnyGetter
    Map<String, String> detailFields() {
        Map<String, String> fields = new LinkedHashMap<>();
        details.forEach((detail, value) -> fields.put(detail.word(), value));
        return fields;
    }
}
