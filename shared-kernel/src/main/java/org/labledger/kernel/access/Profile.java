package org.labledger.kernel.access;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an admin sets for a user, apart from the password. Roles and sites are sorted. */
public record Profile(@Nullable String email, List<Role> roles, List<SiteName> sites, boolean enabled) {

    public Profile {
        roles = roles.stream().distinct().sorted().toList();
        sites = sites.stream().distinct().sorted().toList();
    }

    public boolean administers() {
        return enabled && roles.contains(Role.ADMIN);
    }

    /** The roles that the user can use at a site; none where they have no access. */
    public List<Role> rolesAt(SiteName site) {
        return administers() || (enabled && sites.contains(site)) ? roles : List.of();
    }
}
