package org.labledger.command.submission;

import java.util.List;
import org.labledger.command.ledger.Ledger;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.submission.SubmissionEvent.MaskedFieldsChanged;
import org.springframework.stereotype.Component;

/** The sites' own masked names, straight from the ledger. */
@Component
class MaskedFields {

    private final Ledger ledger;

    MaskedFields(Ledger ledger) {
        this.ledger = ledger;
    }

    static String streamOf(SiteName site) {
        return "masked-fields/" + site;
    }

    List<String> of(SiteName site) {
        return ledger.lastOf(streamOf(site))
                .map(last -> ((MaskedFieldsChanged) last.event()).names())
                .orElse(List.of());
    }
}
