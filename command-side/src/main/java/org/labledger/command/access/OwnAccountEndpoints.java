package org.labledger.command.access;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.labledger.command.access.AccessCommand.RevokeToken;
import org.labledger.command.ledger.Commands;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Channel;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.Role;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.answer.Saved;
import org.labledger.kernel.input.Refusal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** What any user may do about their own account. */
@RestController
@RequestMapping("/api")
@Tag(name = "Access")
class OwnAccountEndpoints {
    record Me(String username, List<Role> roles, List<SiteName> sites) {}

    record NewPassword(
            @Schema(format = "password") @Nullable String currentPassword,
            @Schema(format = "password") @Nullable String password) {
        @Override
        public String toString() {
            return "a new password";
        }
    }

    private final Commands commands;
    private final PasswordCheck check;
    private final Passwords passwords;
    private final Visits visits;
    private final BrowserSignIn sessions;

    OwnAccountEndpoints(
            Commands commands, PasswordCheck check, Passwords passwords, Visits visits, BrowserSignIn sessions) {
        this.commands = commands;
        this.check = check;
        this.passwords = passwords;
        this.visits = visits;
        this.sessions = sessions;
    }

    @GetMapping("/me")
    @Needs(Permission.SIGNED_IN)
    @Operation(summary = "Show the caller's roles and sites")
    Me me(Caller caller) {
        return new Me(
                caller.username(),
                caller.roles(),
                caller.sites().stream().map(Site::name).toList());
    }

    @PutMapping("/me/password")
    @Needs(Permission.SIGNED_IN)
    @Operation(
            summary = "Change the caller's password",
            description = "It revokes their tokens and ends their sessions.")
    Saved<Named> changePassword(Caller caller, @RequestBody NewPassword body) {
        String password = Passwords.acceptable("password", body.password());
        Account account = check.confirm(caller, "current_password", body.currentPassword());
        if (password.equals(body.currentPassword())) {
            throw Refusal.invalidField("password", "is the same as the current one.");
        }
        long position = commands.send(
                caller.origin("Changed by the user"),
                new AccessCommand.ChangeUser(
                        account.username(),
                        UnaryOperator.identity(),
                        passwords.hash("password", password),
                        account.passwordMark()));
        return new Saved<>(new Named(account.username()), position);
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
}
