package org.labledger.kernel.proof;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.ledger.Sha256;

/**
 * An Ed25519 public key, written as C2SP's signed notes write one: {@code name+id+key}.
 *
 * @param key the byte 1, which stands for Ed25519, and the key's 32 bytes, in base64
 */
public record VerifierKey(String name, String key) {

    static final String ALGORITHM = "Ed25519";

    private static final Pattern TEXT = Pattern.compile("([^+\\s]+)\\+(\\p{XDigit}{8})\\+(A[Q-Za-f][A-Za-z0-9+/]{42})");
    /** What X.509 puts before the 32 bytes of every Ed25519 key. */
    private static final byte[] X509_PREFIX = HexFormat.of().parseHex("302a300506032b6570032100");

    public static VerifierKey of(String name, PublicKey key) {
        byte[] marked = Arrays.copyOfRange(key.getEncoded(), X509_PREFIX.length - 1, key.getEncoded().length);
        marked[0] = 1;
        return new VerifierKey(name, Base64.getEncoder().encodeToString(marked));
    }

    public static VerifierKey parse(String text) {
        Matcher parts = TEXT.matcher(Names.trim(text));
        VerifierKey key = parts.matches() ? new VerifierKey(parts.group(1), parts.group(3)) : null;
        if (key == null || !HexFormat.of().formatHex(key.id()).equalsIgnoreCase(parts.group(2))) {
            throw new NotProven(Refusal.quote(text) + " is not a verifier key.");
        }
        return key;
    }

    byte[] id() {
        return Arrays.copyOf(
                Sha256.of(
                        (name + "\n").getBytes(StandardCharsets.UTF_8),
                        Base64.getDecoder().decode(key)),
                4);
    }

    boolean verifies(byte[] message, byte[] signature) {
        byte[] marked = Base64.getDecoder().decode(key);
        byte[] encoded = ByteBuffer.allocate(X509_PREFIX.length + marked.length - 1)
                .put(X509_PREFIX)
                .put(marked, 1, marked.length - 1)
                .array();
        try {
            java.security.Signature check = java.security.Signature.getInstance(ALGORITHM);
            check.initVerify(KeyFactory.getInstance(ALGORITHM).generatePublic(new X509EncodedKeySpec(encoded)));
            check.update(message);
            return check.verify(signature);
        } catch (GeneralSecurityException malformed) {
            return false;
        }
    }

    @Override
    public String toString() {
        return name + "+" + HexFormat.of().formatHex(id()) + "+" + key;
    }
}
