package org.labledger.command.catalog;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.labledger.command.analysis.rules.RuleBook;
import org.labledger.kernel.catalog.Resolution;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.input.Word;
import org.labledger.kernel.run.Call;

/** One resolution of a code as a request gives it. */
record ResolutionFields(
        @Nullable String code,
        @Nullable String message,
        @Nullable List<@Nullable String> skipRules,
        @Nullable String limsStatus,
        @Nullable String setCall,
        @Nullable String affects,
        @Nullable Boolean needsApproval) {

    private static final int MAX_PER_CODE = 20;
    private static final int MAX_RULES = 100;

    static List<Resolution> checked(String path, List<@Nullable ResolutionFields> given) {
        if (given.size() > MAX_PER_CODE) {
            throw Refusal.invalidField(path, "has more than " + MAX_PER_CODE + " resolutions.");
        }
        Set<String> seen = new HashSet<>();
        return Field.each(path, given, (itemPath, fields) -> {
            Resolution resolution = fields.checked(itemPath);
            if (!seen.add(Names.key(resolution.code()))) {
                throw Refusal.invalidField(itemPath + ".code", "repeats " + resolution.code() + ".");
            }
            return resolution;
        });
    }

    private static String rule(String path, String typed) {
        String rule = Field.name(path, typed).toUpperCase(Locale.ROOT);
        if (!RuleBook.skippable().contains(rule)) {
            throw Refusal.invalid(
                    "unknown_rule",
                    path + " is " + Refusal.quote(typed) + ", which is not a rule that can be skipped. These are: "
                            + String.join(", ", RuleBook.skippable()) + ".");
        }
        return rule;
    }

    private Resolution checked(String path) {
        if (skipRules != null && skipRules.size() > MAX_RULES) {
            throw Refusal.invalidField(path + ".skip_rules", "has more than " + MAX_RULES + " rules.");
        }
        String identifier = CodeFields.identifier(path + ".code", code);
        return new Resolution(
                identifier,
                Objects.requireNonNullElse(Field.optionalProse(path + ".message", message), identifier),
                skipRules == null ? List.of() : Field.each(path + ".skip_rules", skipRules, ResolutionFields::rule),
                Field.optionalName(path + ".lims_status", limsStatus),
                setCall == null ? null : Word.parse(Call.class, path + ".set_call", setCall),
                affects == null
                        ? Resolution.Affects.WELL
                        : Word.parse(Resolution.Affects.class, path + ".affects", affects),
                Boolean.TRUE.equals(needsApproval));
    }
}
