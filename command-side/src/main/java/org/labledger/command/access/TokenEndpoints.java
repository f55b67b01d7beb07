package org.labledger.command.access;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.labledger.command.access.AccessCommand.IssueToken;
import org.labledger.command.access.AccessCommand.RevokeToken;
import org.labledger.command.ledger.Commands;
import org.labledger.command.ledger.ReasonBody;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.TokenLabel;
import org.labledger.kernel.answer.Listing;
import org.labledger.kernel.answer.Saved;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.ledger.Origin;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/tokens")
@Tag(name = "Access")
public class TokenEndpoints {

    private static final int DEFAULT_DAYS = 90;
    private static final int MAX_DAYS = 366;

    record NewToken(
            @Nullable String name,
            @Schema(defaultValue = "90") @Nullable Integer expiresInDays,

            @Schema(format = "password", description = "From the web pages, in place of Basic") @Nullable
            String password) {
        @Override
        public String toString() {
            return "a new token";
        }
    }

    record IssuedToken(@JsonUnwrapped TokenLabel label, String token) {}

    record RevokedToken(UUID id) {}

    private final Commands commands;
    private final Tokens tokens;
    private final PasswordCheck passwords;
    private final Clock clock;

    TokenEndpoints(Commands commands, Tokens tokens, PasswordCheck passwords, Clock clock) {
        this.passwords = passwords;
        this.commands = commands;
        this.tokens = tokens;
        this.clock = clock;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Needs(Permission.SIGNED_IN)
    @Operation(summary = "Issue a token to the caller", description = "Needs the password. The token is shown once.")
    Saved<IssuedToken> issueToken(Caller caller, @RequestBody @Nullable NewToken body) {
        NewToken wanted = Objects.requireNonNullElse(body, new NewToken(null, null, null));
        String mark = passwordMarkOf(caller, wanted);
        int days = Objects.requireNonNullElse(wanted.expiresInDays(), DEFAULT_DAYS);
        if (days < 1 || days > MAX_DAYS) {
            throw Refusal.invalidField("expires_in_days", "must be from 1 to " + MAX_DAYS + ".");
        }
        TokenLabel label = new TokenLabel(
                UUID.randomUUID(),
                caller.username(),
                Field.optionalName("name", wanted.name()),
                clock.instant().plus(Duration.ofDays(days)).truncatedTo(ChronoUnit.SECONDS));
        String secret = "llt_" + Passwords.generate(32);
        return new Saved<>(
                new IssuedToken(label, secret),
                commands.send(caller.origin(null), new IssueToken(label, secret, mark)));
    }

    @GetMapping
    @Needs(Permission.SIGNED_IN)
    @Operation(summary = "List the caller's tokens; an admin may name another user")
    public Listing<TokenLabel> listTokens(Caller caller, @RequestParam @Nullable String username) {
        if (username == null || Names.same(username, caller.username())) {
            return new Listing<>(tokens.of(caller.username()));
        }
        caller.require(Permission.ADMINISTER);
        return new Listing<>(tokens.of(Field.name("username", username)));
    }

    @DeleteMapping("/{id}")
    @Needs(Permission.SIGNED_IN)
    @Operation(summary = "Revoke one of the caller's tokens; an admin may revoke any")
    Saved<RevokedToken> revokeToken(
            Caller caller,
            @PathVariable UUID id,
            @RequestBody @Nullable ReasonBody body,
            @RequestParam @Nullable String reason) {
        Origin origin = caller.origin(ReasonBody.either(body, reason));
        return new Saved<>(new RevokedToken(id), commands.send(origin, new RevokeToken(caller, id)));
    }

    private @Nullable String passwordMarkOf(Caller caller, NewToken wanted) {
        return switch (caller.channel().credential()) {
            case PASSWORD -> caller.channel().passwordMark();
            case SESSION ->
                passwords.confirm(caller, "password", wanted.password()).passwordMark();
            case TOKEN, OIDC ->
                throw new Refusal(
                        Refusal.Kind.FORBIDDEN,
                        "password_required",
                        "A token is issued only to a caller who gives their password.");
        };
    }
}
