package org.labledger.command.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.ledger.Sha256;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** Hashes and checks passwords. */
@Component
public class Passwords {

    private static final int MIN_LENGTH = 8;
    /** bcrypt reads no further. */
    private static final int MAX_BYTES = 72;

    private static final SecureRandom RANDOM = new SecureRandom();

    private final PasswordEncoder encoder =
            new DelegatingPasswordEncoder("bcrypt", Map.of("bcrypt", new BCryptPasswordEncoder()));

    /** Basic sends the password with every request, and bcrypt is slow on purpose, so matches are remembered. */
    private final Cache<String, Boolean> matched = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterAccess(Duration.ofMinutes(15))
            .build();

    private final String pepper = generate(32);
    private final String decoyHash = hash("decoy", generate(16));

    /** Random text that is safe in a URL, a header and a shell. */
    public static String generate(int bytes) {
        byte[] random = new byte[bytes];
        RANDOM.nextBytes(random);
        return HexFormat.of().formatHex(random);
    }

    /** Refuses a password that is too short or too long. */
    public static String acceptable(String path, @Nullable String given) {
        String password = Field.required(path, given);
        if (password.length() < MIN_LENGTH || isTooLong(password)) {
            throw Refusal.invalidField(
                    path, "must have at least " + MIN_LENGTH + " characters and at most " + MAX_BYTES + " bytes.");
        }
        return password;
    }

    final String hash(String path, @Nullable String password) {
        return Objects.requireNonNull(encoder.encode(acceptable(path, password)));
    }

    /** Whether this password was lately found to match this hash. It costs next to nothing. */
    boolean isKnownMatch(String password, String hash) {
        return matched.getIfPresent(keyOf(password, hash)) != null;
    }

    boolean matches(String password, String hash) {
        if (isKnownMatch(password, hash)) {
            return true;
        }
        if (isTooLong(password) || !encoder.matches(password, hash)) {
            return false;
        }
        matched.put(keyOf(password, hash), true);
        return true;
    }

    /** Keeps timing from telling which users exist. */
    void takeAsLongAsACheck() {
        matches("decoy", decoyHash);
    }

    private static boolean isTooLong(String password) {
        return password.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES;
    }

    private String keyOf(String password, String hash) {
        return HexFormat.of().formatHex(Sha256.ofLines(pepper, hash, password));
    }
}
