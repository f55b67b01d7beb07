package org.labledger.query.proof;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.ledger.EventHeader;
import org.labledger.kernel.proof.SealedEvents;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/proofs")
@Tag(name = "Proof")
class ProofEndpoints {

    record Inclusion(SiteName site, long leafIndex, long treeSize, String leafHash, List<String> proof) {}

    record Consistency(SiteName site, long first, long second, List<String> proof) {}

    private final SealedEvents events;
    private final SiteTrees trees;

    ProofEndpoints(SealedEvents events, SiteTrees trees) {
        this.events = events;
        this.trees = trees;
    }

    @GetMapping("/inclusion")
    @Needs(Permission.PROVE_TRAIL)
    @Operation(
            summary = "Prove that the entry at a position is in its site's tree of a size; by default, the present one")
    Inclusion proveInclusion(
            Caller caller,
            @RequestParam @Nullable String site,
            @RequestParam @Nullable String position,
            @RequestParam(name = "tree_size") @Nullable String treeSize) {
        List<Site> allowed = caller.sitesNamed(Stream.ofNullable(site).toList());
        long at = Field.wholeNumber("position", Field.required("position", position), 1, Long.MAX_VALUE);
        EventHeader event = events.at(at)
                .filter(header -> allowed.stream().anyMatch(each -> each.name().equals(header.site())))
                .orElseThrow(() -> Refusal.notFound("entry_not_found", "There is no entry at position " + at + "."));
        long present = events.size(event.site());
        long size =
                treeSize == null ? present : Field.wholeNumber("tree_size", treeSize, event.siteSequence(), present);
        long index = event.siteSequence() - 1;
        return new Inclusion(
                event.site(),
                index,
                size,
                base64(events.leafHashes(event.site(), index, 1)).get(0),
                base64(trees.of(event.site()).inclusion(index, size)));
    }

    @GetMapping("/consistency")
    @Needs(Permission.PROVE_TRAIL)
    @Operation(summary = "Prove that the site's tree of one size continues that of a smaller one")
    Consistency proveConsistency(
            Caller caller,
            @RequestParam @Nullable String site,
            @RequestParam @Nullable String first,
            @RequestParam @Nullable String second) {
        SiteName name = caller.siteOrOnly(site).name();
        long present = events.size(name);
        long to = second == null ? present : Field.wholeNumber("second", second, 1, present);
        long from = Field.wholeNumber("first", Field.required("first", first), 1, to);
        return new Consistency(name, from, to, base64(trees.of(name).consistency(from, to)));
    }

    private static List<String> base64(List<byte[]> hashes) {
        return hashes.stream().map(Base64.getEncoder()::encodeToString).toList();
    }
}
