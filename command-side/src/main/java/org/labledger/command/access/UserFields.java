package org.labledger.command.access;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Profile;
import org.labledger.kernel.access.Role;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.input.Word;

/** A user's fields as a request gives them. What is left out stays as it is; an empty email removes the address. */
record UserFields(
        @Nullable String username,
        @Nullable String password,
        @Nullable String email,
        @Nullable List<@Nullable String> roles,
        @Nullable List<@Nullable String> sites,
        @Nullable Boolean enabled,
        @Nullable String reason) {

    private static final Pattern EMAIL = Pattern.compile("[^\\s@<>(),;:\"\\[\\]\\\\]+@[^\\s@<>(),;:\"\\[\\]\\\\]+");

    /** Checks the fields now, and returns the change to make later. */
    UnaryOperator<Profile> asChange(Sites known) {
        String address = Field.optionalName("email", email);
        if (address != null && !EMAIL.matcher(address).matches()) {
            throw Refusal.invalidField("email", "is " + Refusal.quote(address) + ", which is not one mail address.");
        }
        List<Role> newRoles =
                roles == null ? null : Field.each("roles", roles, (path, role) -> Word.parse(Role.class, path, role));
        List<SiteName> newSites =
                sites == null ? null : Field.each("sites", sites, (path, site) -> site(known, path, site));
        return now -> new Profile(
                email == null ? now.email() : address,
                Objects.requireNonNullElse(newRoles, now.roles()),
                Objects.requireNonNullElse(newSites, now.sites()),
                Objects.requireNonNullElse(enabled, now.enabled()));
    }

    private static SiteName site(Sites known, String path, String name) {
        return known.find(name)
                .orElseThrow(() -> Refusal.invalidField(path, "is " + Refusal.quote(name) + ", which is not a site."));
    }

    @Override
    public String toString() {
        return "fields of " + username;
    }
}
