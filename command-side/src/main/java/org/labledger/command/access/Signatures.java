package org.labledger.command.access;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Channel;
import org.labledger.kernel.access.Signature;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Refusal;
import org.springframework.stereotype.Component;

/** Takes signatures. Being signed in is not enough: the signer proves again who they are. */
@Component
public class Signatures {

    private static final Duration FRESH = Duration.ofMinutes(5);

    private final PasswordCheck passwords;
    private final Clock clock;

    Signatures(PasswordCheck passwords, Clock clock) {
        this.passwords = passwords;
        this.clock = clock;
    }

    /** Call this before sending the command: checking a password is slow. A wrong one counts towards a lockout. */
    public Signature sign(Caller caller, @Nullable String password, String meaning) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MICROS);
        if (caller.channel().credential() == Channel.Credential.OIDC) {
            Instant signedInAt = caller.channel().signedInAt();
            if (signedInAt == null || Duration.between(signedInAt, now).abs().compareTo(FRESH) > 0) {
                throw refusal("Sign in again with your identity provider: the token's auth_time must be within "
                        + FRESH.toMinutes() + " minutes.");
            }
        } else if (passwords
                .check(caller.username(), Field.required("password", password), caller.channel(), false)
                .isEmpty()) {
            throw refusal("The password is wrong, or the user is locked.");
        }
        return new Signature(caller.username(), now, meaning);
    }

    private static Refusal refusal(String why) {
        return new Refusal(Refusal.Kind.FORBIDDEN, "signature_refused", why + " Nothing was signed.");
    }
}
