package org.labledger.query.proof;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.answer.Saved;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.ledger.Journal;
import org.labledger.kernel.proof.Bundle;
import org.labledger.kernel.proof.Checkpoint;
import org.labledger.kernel.proof.ProofEvent;
import org.labledger.kernel.proof.SealedEvents;
import org.labledger.kernel.proof.SignedNote;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api")
@Tag(name = "Proof")
class EvidenceEndpoints {

    private static final String FILE = "evidence.ndjson";

    private final Checkpoints checkpoints;
    private final SigningKeys keys;
    private final SealedEvents events;
    private final LiveCheck check;
    private final Journal journal;

    EvidenceEndpoints(
            Checkpoints checkpoints, SigningKeys keys, SealedEvents events, LiveCheck check, Journal journal) {
        this.checkpoints = checkpoints;
        this.keys = keys;
        this.events = events;
        this.check = check;
        this.journal = journal;
    }

    @GetMapping("/evidence")
    @Needs(Permission.PROVE_TRAIL)
    @Operation(summary = "Download the site's events with a checkpoint, for labledger verify")
    void downloadEvidence(Caller caller, @RequestParam @Nullable String site, HttpServletResponse response)
            throws IOException {
        SiteName name = caller.siteOrOnly(site).name();
        OutputStream out = response.getOutputStream();
        events.withoutRedactions(name, () -> write(caller, name, response, out));
    }

    @PostMapping("/verifications")
    @Needs(Permission.PROVE_TRAIL)
    @Operation(summary = "Check the site's live events and its audit view now; answers when it is done")
    Saved<LiveCheck.Result> verifySite(Caller caller, @RequestParam @Nullable String site) {
        return check.run(caller.siteOrOnly(site), caller.origin(null));
    }

    private void write(Caller caller, SiteName name, HttpServletResponse response, OutputStream out) {
        SignedNote note = checkpoints.best(name);
        Checkpoint checkpoint = Checkpoint.in(note);
        journal.record(caller.origin(null), List.of(new ProofEvent.EvidenceDownloaded(name, checkpoint)));
        response.setContentType(MediaType.APPLICATION_NDJSON_VALUE);
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(FILE).build().toString());

        line(
                new Bundle.Head(
                        Bundle.FORMAT, name, note.toString(), keys.present().chain()),
                out);
        events.pages(name, checkpoint.size()).forEach(page -> page.forEach(event -> line(event, out)));
    }

    private static void line(Object value, OutputStream out) {
        try {
            out.write(Json.MAPPER.writeValueAsBytes(value));
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
