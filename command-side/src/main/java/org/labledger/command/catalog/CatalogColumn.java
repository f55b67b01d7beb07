package org.labledger.command.catalog;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labledger.command.runfile.table.Header;
import org.labledger.kernel.catalog.ErrorCode;
import org.labledger.kernel.catalog.Resolution;
import org.labledger.kernel.input.Word;
import org.labledger.kernel.run.Call;

/** The columns of a catalog as a table. A code has a row for each of its resolutions, and at least one. */
enum CatalogColumn implements Word {
    ERROR_CODE("code"),
    ERROR_MESSAGE("message"),
    ERROR_LEVEL("level"),
    ERROR_TYPE("type"),
    DOES_PREVENT_ANALYSE("preventsanalysis"),
    IS_INHIBITED("inhibited"),
    CAUSES_MISSING_MIXES("missingmixes"),
    LIMS_STATUS("status"),
    FAMILY("errorfamily"),
    RESOLUTION_CODE("resolution"),
    RESOLUTION_MESSAGE("resolutiontext"),
    RESOLUTION_SKIP_RULES("skiprules"),
    RESOLUTION_LIMS_STATUS("resolutionstatus"),
    RESOLUTION_SET_CALL("setcall"),
    RESOLUTION_AFFECTS("affects"),
    RESOLUTION_NEEDS_APPROVAL("needsapproval");

    private final String alias;

    CatalogColumn(String alias) {
        this.alias = alias;
    }

    List<String> headings() {
        return List.of(Header.key(name()), alias);
    }

    boolean isOfResolution() {
        return compareTo(RESOLUTION_CODE) >= 0;
    }

    /** The cell for a code and, where it has any, one of its resolutions. */
    String textOf(ErrorCode code, @Nullable Resolution resolution) {
        Optional<Resolution> given = Optional.ofNullable(resolution);
        Optional<?> value = switch (this) {
            case ERROR_CODE -> Optional.of(code.errorCode());
            case ERROR_MESSAGE -> Optional.of(code.errorMessage());
            case ERROR_LEVEL -> Optional.of(code.errorLevel().word());
            case ERROR_TYPE -> Optional.of(code.errorType().word());
            case DOES_PREVENT_ANALYSE -> Optional.of(code.doesPreventAnalyse());
            case IS_INHIBITED -> Optional.of(code.isInhibited());
            case CAUSES_MISSING_MIXES -> Optional.of(code.causesMissingMixes());
            case LIMS_STATUS -> Optional.ofNullable(code.limsStatus());
            case FAMILY -> Optional.of(code.family());
            case RESOLUTION_CODE -> given.map(Resolution::code);
            case RESOLUTION_MESSAGE -> given.map(Resolution::message);
            case RESOLUTION_SKIP_RULES -> given.map(each -> String.join(" ", each.skipRules()));
            case RESOLUTION_LIMS_STATUS -> given.map(Resolution::limsStatus);
            case RESOLUTION_SET_CALL -> given.map(Resolution::setCall).map(Call::word);
            case RESOLUTION_AFFECTS -> given.map(each -> each.affects().word());
            case RESOLUTION_NEEDS_APPROVAL -> given.map(Resolution::needsApproval);
        };
        return value.map(String::valueOf).orElse("");
    }
}
