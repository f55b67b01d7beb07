package org.labledger.server.pages.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labledger.command.access.TokenEndpoints;
import org.labledger.command.access.UserEndpoints;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.Profile;
import org.labledger.kernel.access.TokenLabel;
import org.labledger.server.pages.frame.Address;
import org.labledger.server.pages.frame.Frame;
import org.labledger.server.pages.frame.Html;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

@Controller
@RequestMapping("/settings")
public class AccessPages {
    public record Users(Frame frame, List<UserEndpoints.UserAnswer> users) {}

    /** The user is null for one that is to be made. */
    public record UserDialog(Frame frame, UserEndpoints.@Nullable UserAnswer user, List<TokenLabel> tokens) {
        public Profile profile() {
            return user == null ? new Profile(null, List.of(), List.of(), true) : user.profile();
        }

        public String api() {
            return "/api/users" + (user == null ? "" : "/" + Address.segment(user.username()));
        }
    }

    public record Account(Frame frame, List<TokenLabel> tokens) {}

    private final UserEndpoints users;
    private final TokenEndpoints tokens;

    AccessPages(UserEndpoints users, TokenEndpoints tokens) {
        this.users = users;
        this.tokens = tokens;
    }

    @GetMapping("/users")
    @Needs(Permission.ADMINISTER)
    View showUsers(Frame frame) {
        return new Html("settings/users", new Users(frame, users.listUsers().data()));
    }

    @GetMapping("/users/user")
    @Needs(Permission.ADMINISTER)
    View showUser(Frame frame, @RequestParam @Nullable String username) {
        return new Html(
                "settings/user",
                username == null
                        ? new UserDialog(frame, null, List.of())
                        : new UserDialog(
                                frame,
                                users.getUser(username),
                                tokens.listTokens(frame.caller(), username).data()));
    }

    @GetMapping("/sites")
    @Needs(Permission.ADMINISTER)
    View showSites(Frame frame) {
        return new Html("settings/sites", frame);
    }

    @GetMapping("/account")
    @Needs(Permission.SIGNED_IN)
    View showAccount(Frame frame) {
        return new Html(
                "settings/account",
                new Account(frame, tokens.listTokens(frame.caller(), null).data()));
    }
}
