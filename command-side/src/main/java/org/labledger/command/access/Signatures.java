package org.labledger.command.access;

import java.time.Clock;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Signature;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Refusal;
import org.springframework.stereotype.Component;

/** Takes signatures. Being signed in is not enough: the signer proves again who they are. */
@Component
public class Signatures {

    private final Authenticator authenticator;
    private final Clock clock;

    Signatures(Authenticator authenticator, Clock clock) {
        this.authenticator = authenticator;
        this.clock = clock;
    }

    /** Call this before sending the command: checking a password is slow. */
    public Signature sign(Caller caller, @Nullable String password, String meaning) {
        if (authenticator
                .byPassword(caller.username(), Field.required("password", password), caller.channel(), () -> {})
                .isEmpty()) {
            throw new Refusal(
                    Refusal.Kind.FORBIDDEN, "signature_refused", "The password is wrong, so nothing was signed.");
        }
        return new Signature(caller.username(), clock.instant().truncatedTo(ChronoUnit.MICROS), meaning);
    }
}
