package org.labledger.kernel.audit;

import org.jspecify.annotations.Nullable;

/**
 * What one of our own events changed, as an auditor reads it.
 *
 * @param location the changed thing, for people
 * @param entityId the changed thing, for filters
 * @param valueBefore any value that can be written as JSON
 */
public record AuditLine(
        Area area,
        String changeType,
        String action,
        String location,
        String entityId,
        @Nullable Object valueBefore,
        @Nullable Object valueAfter) {

    public static AuditLine of(Area area, String changeType, String action, Object entityId) {
        return new AuditLine(area, changeType, action, entityId.toString(), entityId.toString(), null, null);
    }

    public AuditLine at(String place) {
        return new AuditLine(area, changeType, action, place, entityId, valueBefore, valueAfter);
    }

    public AuditLine before(@Nullable Object value) {
        return new AuditLine(area, changeType, action, location, entityId, value, valueAfter);
    }

    public AuditLine after(Object value) {
        return new AuditLine(area, changeType, action, location, entityId, valueBefore, value);
    }
}
