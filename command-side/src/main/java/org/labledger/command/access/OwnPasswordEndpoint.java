package org.labledger.command.access;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.labledger.command.ledger.Commands;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.answer.Saved;
import org.labledger.kernel.input.Refusal;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Access")
class OwnPasswordEndpoint {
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

    OwnPasswordEndpoint(Commands commands, PasswordCheck check, Passwords passwords) {
        this.commands = commands;
        this.check = check;
        this.passwords = passwords;
    }

    @PutMapping("/api/me/password")
    @Needs(Permission.SIGNED_IN)
    @Operation(
            summary = "Change the caller's password",
            description = "It revokes their tokens and ends their sessions.")
    Saved<SignInEndpoints.Named> changePassword(Caller caller, @RequestBody NewPassword body) {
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
        return new Saved<>(new SignInEndpoints.Named(account.username()), position);
    }
}
