package org.labledger.command.access;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.labledger.command.access.AccessCommand.RevokeToken;
import org.labledger.command.access.AccessCommand.UnlockUser;
import org.labledger.command.ledger.Commands;
import org.labledger.command.ledger.ReasonBody;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Channel;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.answer.Saved;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api")
@Tag(name = "Access")
class SignInEndpoints {

    record Named(String username) {}

    private final Commands commands;
    private final Accounts accounts;
    private final Visits visits;
    private final BrowserSignIn sessions;

    SignInEndpoints(Commands commands, Accounts accounts, Visits visits, BrowserSignIn sessions) {
        this.sessions = sessions;
        this.commands = commands;
        this.accounts = accounts;
        this.visits = visits;
    }

    @PostMapping("/sign-out")
    @Needs(Permission.SIGNED_IN)
    @Operation(summary = "End the caller's visit; a token of ours that it is called with is revoked")
    Saved<Named> signOut(Caller caller) {
        if (caller.channel().credential() == Channel.Credential.SESSION) {
            return new Saved<>(new Named(caller.username()), sessions.end(caller));
        }
        if (caller.channel().credential() == Channel.Credential.TOKEN) {
            commands.send(
                    caller.origin("Signed out"),
                    new RevokeToken(
                            caller,
                            UUID.fromString(
                                    Objects.requireNonNull(caller.channel().sessionId()))));
        }
        return new Saved<>(new Named(caller.username()), visits.end(caller));
    }

    @PostMapping("/users/{username}/unlock")
    @Needs(Permission.ADMINISTER)
    @Operation(summary = "End a lockout before its time")
    Saved<Named> unlockUser(
            Caller caller,
            @PathVariable String username,
            @RequestBody @Nullable ReasonBody body,
            @RequestParam @Nullable String reason) {
        String name = accounts.existing(username).username();
        return new Saved<>(
                new Named(name), commands.send(caller.origin(ReasonBody.either(body, reason)), new UnlockUser(name)));
    }
}
