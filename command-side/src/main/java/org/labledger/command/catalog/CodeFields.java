package org.labledger.command.catalog;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.catalog.ErrorCode;
import org.labledger.kernel.catalog.ErrorLevel;
import org.labledger.kernel.catalog.ErrorType;
import org.labledger.kernel.catalog.Resolution;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.input.Word;
import tools.jackson.databind.JsonNode;

/**
 * One code as a request gives it. A code that was read from the catalog can be sent back as it is.
 *
 * @param limsStatus a JSON node, because null, which clears the status, differs from leaving the field out
 */
record CodeFields(
        @Schema(example = "CLOT_SEEN") @Nullable String errorCode,
        @Nullable String errorMessage,
        @Schema(example = "well") @Nullable String errorLevel,
        @Schema(example = "warning") @Nullable String errorType,
        @Nullable Boolean doesPreventAnalyse,
        @JsonProperty("is_inhibited") @Nullable Boolean isInhibited,
        @Nullable Boolean causesMissingMixes,
        @Schema(implementation = String.class) @Nullable JsonNode limsStatus,
        @Nullable String family,
        @Nullable List<@Nullable ResolutionFields> resolutions,
        @Schema(hidden = true) @Nullable Boolean seed,
        @Schema(hidden = true) @Nullable Boolean deleted,
        @Nullable String reason) {

    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]{0,63}");

    static String identifier(String path, @Nullable String given) {
        String identifier = Field.name(path, given);
        if (!IDENTIFIER.matcher(identifier).matches()) {
            throw Refusal.invalidField(
                    path,
                    "is " + Refusal.quote(identifier)
                            + "; it must be 1 to 64 of A-Z, a-z, 0-9 and _ . -, and begin with a letter or a digit.");
        }
        return identifier;
    }

    CodeChange asCreation(String prefix) {
        Field.required(prefix + "error_message", errorMessage);
        return asChange(prefix);
    }

    /** Checks the fields now, and returns the change to make later. The prefix places the code in its list. */
    CodeChange asChange(String prefix) {
        String message = errorMessage == null ? null : Field.prose(prefix + "error_message", errorMessage);
        ErrorLevel level = named(ErrorLevel.class, ErrorLevel::number, prefix + "error_level", errorLevel);
        ErrorType type = named(ErrorType.class, ErrorType::number, prefix + "error_type", errorType);
        String status = status(prefix + "lims_status");
        String newFamily = Field.optionalName(prefix + "family", family);
        List<Resolution> newResolutions =
                resolutions == null ? null : ResolutionFields.checked(prefix + "resolutions", resolutions);
        if (Boolean.TRUE.equals(deleted)) {
            throw Refusal.invalidField(prefix + "deleted", "cannot be set here. Use DELETE /api/error-codes/{code}.");
        }
        return new CodeChange(identifier(prefix + "error_code", errorCode), now -> {
            if (seed != null && seed != now.seed()) {
                throw Refusal.invalidField(prefix + "seed", "is set by the product and cannot be changed.");
            }
            return new ErrorCode(
                    now.errorCode(),
                    Objects.requireNonNullElse(message, now.errorMessage()),
                    Objects.requireNonNullElse(level, now.errorLevel()),
                    Objects.requireNonNullElse(type, now.errorType()),
                    Objects.requireNonNullElse(doesPreventAnalyse, now.doesPreventAnalyse()),
                    Objects.requireNonNullElse(isInhibited, now.isInhibited()),
                    Objects.requireNonNullElse(causesMissingMixes, now.causesMissingMixes()),
                    limsStatus == null ? now.limsStatus() : status,
                    Objects.requireNonNullElse(newFamily, now.family()),
                    now.seed(),
                    Objects.requireNonNullElse(newResolutions, now.resolutions()));
        });
    }

    private @Nullable String status(String path) {
        if (limsStatus == null || limsStatus.isNull()) {
            return null;
        }
        if (!limsStatus.isString()) {
            throw Refusal.invalidField(path, "must be text or null.");
        }
        return Field.optionalName(path, limsStatus.asString());
    }

    /** A constant by its word or by its number. */
    private static <E extends Enum<E> & Word> @Nullable E named(
            Class<E> type, Function<E, Integer> number, String path, @Nullable String given) {
        if (given == null) {
            return null;
        }
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> number.apply(constant).toString().equals(given.strip()))
                .findFirst()
                .orElseGet(() -> Word.parse(type, path, given));
    }
}
