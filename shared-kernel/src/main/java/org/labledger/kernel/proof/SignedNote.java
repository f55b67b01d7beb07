package org.labledger.kernel.proof;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.input.Refusal;

/**
 * A C2SP signed note: lines of text, an empty line, and a line for each signature.
 *
 * @param text ends with a line feed
 */
public record SignedNote(String text, List<String> signatures) {

    private static final Pattern SIGNATURE =
            Pattern.compile("— (\\S+) ((?:[A-Za-z0-9+/]{4})++(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?)");

    public static SignedNote sign(String text, VerifierKey key, PrivateKey secret) {
        try {
            java.security.Signature signer = java.security.Signature.getInstance(VerifierKey.ALGORITHM);
            signer.initSign(secret);
            signer.update(text.getBytes(StandardCharsets.UTF_8));
            ByteArrayOutputStream signature = new ByteArrayOutputStream();
            signature.writeBytes(key.id());
            signature.writeBytes(signer.sign());
            return new SignedNote(
                    text,
                    List.of("— " + key.name() + " " + Base64.getEncoder().encodeToString(signature.toByteArray())));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("The signing key cannot sign", e);
        }
    }

    /** Also reads a note whose line ends were changed when somebody saved it. */
    public static SignedNote parse(String saved) {
        String note = Names.trim(saved.replaceAll("\r\n?", "\n"));
        int gap = note.lastIndexOf("\n\n");
        List<String> signatures =
                gap < 0 ? List.of() : note.substring(gap + 2).lines().toList();
        if (signatures.isEmpty() || !signatures.stream().allMatch(SIGNATURE.asMatchPredicate())) {
            throw new NotProven(Refusal.quote(note) + " is not a signed note.");
        }
        return new SignedNote(note.substring(0, gap + 1), signatures);
    }

    public boolean isSignedBy(VerifierKey key) {
        return signatures.stream()
                .map(SIGNATURE::matcher)
                .filter(line -> line.matches() && line.group(1).equals(key.name()))
                .map(line -> Base64.getDecoder().decode(line.group(2)))
                .filter(signed -> signed.length > 4 && Arrays.equals(Arrays.copyOf(signed, 4), key.id()))
                .anyMatch(signed -> key.verifies(
                        text.getBytes(StandardCharsets.UTF_8), Arrays.copyOfRange(signed, 4, signed.length)));
    }

    @Override
    public String toString() {
        return text + "\n" + String.join("\n", signatures) + "\n";
    }
}
