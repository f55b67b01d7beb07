package org.labledger.kernel.proof;

import java.util.ArrayList;
import java.util.List;

/**
 * An installation's signing keys, oldest first. Each key signed a note that hands over to the next before it was
 * destroyed, so whoever kept any of them can trust the present one.
 */
public record KeyChain(String firstKey, List<String> handovers) {

    private static final String HANDOVER = "labledger-key-handover-1\n";

    public static String handoverTo(VerifierKey next) {
        return HANDOVER + next + "\n";
    }

    public List<VerifierKey> keys() {
        List<VerifierKey> keys = new ArrayList<>(List.of(VerifierKey.parse(firstKey)));
        for (String handover : handovers) {
            SignedNote note = SignedNote.parse(handover);
            if (!note.text().startsWith(HANDOVER) || !note.isSignedBy(keys.get(keys.size() - 1))) {
                throw new NotProven("Key " + (keys.size() + 1) + " was not handed over by the key before it.");
            }
            keys.add(VerifierKey.parse(note.text().substring(HANDOVER.length())));
        }
        return keys;
    }

    public VerifierKey present() {
        List<VerifierKey> keys = keys();
        return keys.get(keys.size() - 1);
    }
}
