package org.labledger.kernel.proof;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.json.Json;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectReader;

/** An evidence bundle: JSON lines, of which the first is the {@link Head} and each further one a {@link SealedEvent}. */
public final class Bundle {

    public static final String FORMAT = "labledger-evidence-1";

    /** What the events are held against. */
    public record Head(String format, SiteName site, String checkpoint, KeyChain keys) {}

    /** What was found to hold, and how many of the events have had their bodies removed. */
    public record Proven(SiteName site, Checkpoint checkpoint, VerifierKey key, long redacted) {}

    private static final ObjectReader STRICT = Json.MAPPER
            .rebuild()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(
                    DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build()
            .reader();

    private Bundle() {}

    /**
     * Checks a bundle in constant memory, or throws {@link NotProven}.
     *
     * @param trusted a key that the auditor kept; without one, the bundle is only shown to agree with itself
     * @param earlier a checkpoint that the auditor kept
     * @param progress is told the number of events checked and the number in all
     */
    public static Proven verify(
            InputStream bundle,
            @Nullable VerifierKey trusted,
            @Nullable SignedNote earlier,
            BiConsumer<Long, Long> progress) {
        long events = 0;
        long redacted = 0;
        try (JsonParser lines = STRICT.createParser(bundle)) {
            Head head = STRICT.forType(Head.class).readValue(lines);
            Proven claim = claimOf(head, trusted);
            List<Checkpoint> checkpoints = new ArrayList<>(List.of(claim.checkpoint()));
            if (earlier != null) {
                checkpoints.add(earlierOf(earlier, head, claim));
            }
            Verification verification = new Verification(head.site(), checkpoints);
            while (lines.nextToken() != null) {
                SealedEvent event = STRICT.forType(SealedEvent.class).readValue(lines);
                if (events == claim.checkpoint().size()) {
                    throw new NotProven(event.label() + " is not covered by the bundle's checkpoint.");
                }
                verification.take(event);
                events++;
                redacted += event.payload() == null ? 1 : 0;
                progress.accept(events, claim.checkpoint().size());
            }
            verification.finish();
            return new Proven(claim.site(), claim.checkpoint(), claim.key(), redacted);
        } catch (JacksonException | NullPointerException damaged) {
            // A null where the format has none is damage like any other.
            throw new NotProven(
                    events == 0
                            ? "This is not an evidence bundle, or it is damaged before its first event ends."
                            : "Event " + (events + 1) + " cannot be read: the bundle is damaged or cut off there.");
        }
    }

    private static Proven claimOf(Head head, @Nullable VerifierKey trusted) {
        if (!FORMAT.equals(head.format())) {
            throw new NotProven("The bundle's format is " + Refusal.quote(head.format()) + ", not " + FORMAT + ".");
        }
        List<VerifierKey> keys = head.keys().keys();
        if (trusted != null && !keys.contains(trusted)) {
            throw new NotProven("The bundle is signed by " + head.keys().present()
                    + ", which is neither the key given nor a successor of it.");
        }
        SignedNote note = SignedNote.parse(head.checkpoint());
        // A key from before the trusted one proves nothing: anybody can write a note that hands over to a known key.
        VerifierKey signer = keys.subList(trusted == null ? 0 : keys.indexOf(trusted), keys.size()).stream()
                .filter(note::isSignedBy)
                .findFirst()
                .orElseThrow(() -> new NotProven("The bundle's checkpoint is not signed by "
                        + (trusted == null ? "its own key." : "the key given or a successor of it.")));
        Checkpoint checkpoint = Checkpoint.in(note);
        if (!checkpoint.origin().equals(Checkpoint.originOf(signer.name(), head.site()))) {
            throw new NotProven("The bundle's checkpoint is of " + checkpoint.origin() + ", not of its site.");
        }
        return new Proven(head.site(), checkpoint, signer, 0);
    }

    private static Checkpoint earlierOf(SignedNote note, Head head, Proven claim) {
        Checkpoint earlier = Checkpoint.in(note);
        if (!earlier.origin().equals(claim.checkpoint().origin())) {
            throw new NotProven("The earlier checkpoint is of " + earlier.origin() + ", and the bundle of "
                    + claim.checkpoint().origin() + ".");
        }
        if (head.keys().keys().stream().noneMatch(note::isSignedBy)) {
            throw new NotProven("The earlier checkpoint is not signed by any key of the bundle.");
        }
        return earlier;
    }
}
