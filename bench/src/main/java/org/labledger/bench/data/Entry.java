package org.labledger.bench.data;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.json.Json;

/** One change of a specimen's record, as it is submitted. */
public record Entry(
        String sourceId,
        Instant createdAt,
        String username,
        String siteName,
        String area,
        String changeType,
        String action,
        String entityId,
        String patientId,
        String reason,
        Specimen valueBefore,
        Specimen valueAfter) {

    public Entry at(String site) {
        return new Entry(
                sourceId,
                createdAt,
                username,
                site,
                area,
                changeType,
                action,
                entityId,
                patientId,
                reason,
                valueBefore,
                valueAfter);
    }

    /** A value: about 250 bytes of JSON. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Specimen(
            String accession,
            String test,
            String material,
            String ward,
            String priority,
            String status,
            String result,
            String unit,
            String comment,
            @Nullable String recall) {

        public String json() {
            return Json.MAPPER.writeValueAsString(this);
        }
    }
}
