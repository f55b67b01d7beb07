package org.labledger.command.access;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.labledger.command.access.AccessCommand.ChangeUser;
import org.labledger.command.access.AccessCommand.CreateUser;
import org.labledger.command.access.AccessCommand.UnlockUser;
import org.labledger.command.ledger.Commands;
import org.labledger.command.ledger.ReasonBody;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.Profile;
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
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api")
@Tag(name = "Access")
public class UserEndpoints {

    public record UserAnswer(
            String username,
            @JsonUnwrapped Profile profile,
            @Nullable Instant lockedUntil) {}

    private final Commands commands;
    private final Accounts accounts;
    private final Passwords passwords;
    private final Sites sites;
    private final Lockouts lockouts;

    UserEndpoints(Commands commands, Accounts accounts, Passwords passwords, Sites sites, Lockouts lockouts) {
        this.lockouts = lockouts;
        this.commands = commands;
        this.accounts = accounts;
        this.passwords = passwords;
        this.sites = sites;
    }

    @PostMapping("/users")
    @ResponseStatus(HttpStatus.CREATED)
    @Needs(Permission.ADMINISTER)
    @Operation(summary = "Create a user")
    Saved<UserAnswer> createUser(Caller caller, @RequestBody UserFields body, @RequestParam @Nullable String reason) {
        String username = Usernames.forNewUser(body.username());
        Field.required("roles", body.roles());
        Profile profile = body.asChange(sites).apply(new Profile(null, List.of(), List.of(), true));
        CreateUser command = new CreateUser(username, passwords.hash("password", body.password()), profile);
        Origin origin = caller.origin(ReasonBody.either(body.reason(), reason));
        return new Saved<>(new UserAnswer(username, profile, null), commands.send(origin, command));
    }

    @GetMapping("/users")
    @Needs(Permission.ADMINISTER)
    @Operation(summary = "List all users")
    public Listing<UserAnswer> listUsers() {
        return new Listing<>(accounts.all().stream().map(this::answer).toList());
    }

    @GetMapping("/users/{username}")
    @Needs(Permission.ADMINISTER)
    @Operation(summary = "Show a user")
    public UserAnswer getUser(@PathVariable String username) {
        return answer(accounts.existing(username));
    }

    @PutMapping("/users/{username}")
    @Needs(Permission.ADMINISTER)
    @Operation(summary = "Change the given fields of a user", description = "A new password revokes the user's tokens.")
    Saved<UserAnswer> changeUser(
            Caller caller,
            @PathVariable String username,
            @RequestBody UserFields body,
            @RequestParam @Nullable String reason) {
        String name = accounts.existing(username).username();
        if (body.username() != null && !Names.same(body.username(), name)) {
            throw Refusal.invalidField("username", "cannot be changed.");
        }
        String hash = body.password() == null ? null : passwords.hash("password", body.password());
        return change(
                caller.origin(ReasonBody.either(body.reason(), reason)),
                new ChangeUser(name, body.asChange(sites), hash));
    }

    @DeleteMapping("/users/{username}")
    @Needs(Permission.ADMINISTER)
    @Operation(summary = "Disable a user and revoke their tokens")
    Saved<UserAnswer> disableUser(
            Caller caller,
            @PathVariable String username,
            @RequestBody @Nullable ReasonBody body,
            @RequestParam @Nullable String reason) {
        UnaryOperator<Profile> disable = now -> new Profile(now.email(), now.roles(), now.sites(), false);
        return change(
                caller.origin(ReasonBody.either(body, reason)),
                new ChangeUser(accounts.existing(username).username(), disable, null));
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

    private Saved<UserAnswer> change(Origin origin, ChangeUser command) {
        long position = commands.send(origin, command);
        return new Saved<>(answer(accounts.existing(command.username())), position);
    }

    private UserAnswer answer(Account account) {
        return new UserAnswer(
                account.username(), account.profile(), lockouts.isLocked(account) ? account.lockedUntil() : null);
    }
}
