package org.labledger.command.submission;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labledger.command.ledger.Commands;
import org.labledger.command.ledger.ReasonBody;
import org.labledger.command.submission.SiteMasks.SetMaskedFields;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.answer.Saved;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.ledger.Origin;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/masked-fields")
@Tag(name = "Audit trail")
class MaskedFieldEndpoints {

    private static final int MAX_NAMES = 200;

    record NewMasks(
            @Nullable List<@Nullable String> names,
            @Nullable String reason) {}

    record Masks(SiteName site, List<String> names) {}

    private final Commands commands;
    private final MaskedFields maskedFields;

    MaskedFieldEndpoints(Commands commands, MaskedFields maskedFields) {
        this.commands = commands;
        this.maskedFields = maskedFields;
    }

    @GetMapping
    @Needs(Permission.READ_SETTINGS)
    @Operation(summary = "Show the field names that the site masks besides passwords, tokens and keys")
    Masks getMaskedFields(Caller caller, @RequestParam @Nullable String site) {
        SiteName lab = caller.lab(site).name();
        return new Masks(lab, maskedFields.of(lab));
    }

    @PutMapping
    @Needs(Permission.EDIT_SETTINGS)
    @Operation(summary = "Replace those names, for entries submitted from now on")
    Saved<Masks> setMaskedFields(
            Caller caller,
            @RequestParam @Nullable String site,
            @RequestParam @Nullable String reason,
            @RequestBody NewMasks body) {
        SiteName lab = caller.lab(site).name();
        List<String> names = Field.each("names", Field.required("names", body.names()), Field::name);
        if (names.size() > MAX_NAMES) {
            throw Refusal.invalidField("names", "has more than " + MAX_NAMES + " names.");
        }
        Origin origin = caller.origin(ReasonBody.either(body.reason(), reason));
        return new Saved<>(new Masks(lab, names), commands.send(origin, new SetMaskedFields(lab, names)));
    }
}
