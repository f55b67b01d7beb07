package org.labledger.kernel.input;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reflection is too slow for every request, so a record's parameters are worked out once. */
final class ParameterNames extends ClassValue<Map<String, Boolean>> {
    static final ParameterNames OF_RECORD = new ParameterNames();

    private ParameterNames() {}

    @Override
    protected Map<String, Boolean> computeValue(Class<?> type) {
        Map<String, Boolean> repeatable = new LinkedHashMap<>();
        for (RecordComponent component : type.getRecordComponents()) {
            repeatable.put(QueryParameters.nameOf(component), component.getType() == List.class);
        }
        return repeatable;
    }
}
