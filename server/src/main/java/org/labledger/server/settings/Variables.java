package org.labledger.server.settings;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Refusal;

/** Environment variables. An empty one counts as unset. */
public record Variables(Map<String, String> all) {

    public Optional<String> find(String name) {
        return Optional.ofNullable(all.get(name)).filter(value -> !value.isBlank());
    }

    public int number(String name, int otherwise, int min, int max) {
        try {
            return find(name)
                    .map(text -> (int) Field.wholeNumber(name, text.strip(), min, max))
                    .orElse(otherwise);
        } catch (Refusal refusal) {
            throw new CannotStart(String.valueOf(refusal.getMessage()));
        }
    }

    Variables with(String name, String value) {
        Map<String, String> changed = new HashMap<>(all);
        changed.put(name, value);
        return new Variables(changed);
    }

    @Override
    public String toString() {
        return "the environment";
    }
}
