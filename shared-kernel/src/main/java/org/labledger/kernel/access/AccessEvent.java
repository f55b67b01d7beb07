package org.labledger.kernel.access;

import java.time.ZoneId;
import java.util.List;
import org.labledger.kernel.audit.Area;
import org.labledger.kernel.audit.AuditLine;
import org.labledger.kernel.ledger.EventType;
import org.labledger.kernel.ledger.OwnEvent;

/** What happens to sites, users and tokens. None of these holds a password, a hash or a token. */
public sealed interface AccessEvent extends OwnEvent {

    @Override
    default SiteName site() {
        return SiteName.SYSTEM;
    }

    /** The first event of every site. */
    @EventType("site.created")
    record SiteCreated(SiteName site, ZoneId timeZone) implements AccessEvent {
        @Override
        public AuditLine auditLine() {
            return AuditLine.of(Area.SITES, "create", "SITE_CREATED", site).after(new Site(site, timeZone));
        }
    }

    @EventType("user.created")
    record UserCreated(String username, Profile profile) implements AccessEvent {
        @Override
        public AuditLine auditLine() {
            return AuditLine.of(Area.USERS, "create", "USER_CREATED", username).after(profile);
        }
    }

    @EventType("user.changed")
    record UserChanged(String username, Profile before, Profile after) implements AccessEvent {
        @Override
        public AuditLine auditLine() {
            return AuditLine.of(Area.USERS, "update", "USER_CHANGED", username)
                    .before(before)
                    .after(after);
        }
    }

    @EventType("user.password_changed")
    record PasswordChanged(String username) implements AccessEvent {
        @Override
        public AuditLine auditLine() {
            return AuditLine.of(Area.USERS, "update", "PASSWORD_CHANGED", username);
        }
    }

    /** A change of access as one site sees it, with no word of the user's other sites. */
    @EventType("site.access_changed")
    record SiteAccessChanged(SiteName site, String username, List<Role> before, List<Role> after)
            implements AccessEvent {

        record Access(SiteName site, List<Role> roles) {}

        @Override
        public AuditLine auditLine() {
            if (before.isEmpty()) {
                return AuditLine.of(Area.USERS, "create", "ACCESS_GRANTED", username)
                        .after(new Access(site, after));
            }
            if (after.isEmpty()) {
                return AuditLine.of(Area.USERS, "delete", "ACCESS_REVOKED", username)
                        .before(new Access(site, before));
            }
            return AuditLine.of(Area.USERS, "update", "ACCESS_CHANGED", username)
                    .before(new Access(site, before))
                    .after(new Access(site, after));
        }
    }

    @EventType("token.issued")
    record TokenIssued(TokenLabel label) implements AccessEvent {
        @Override
        public AuditLine auditLine() {
            return AuditLine.of(Area.SECURITY, "create", "TOKEN_ISSUED", label.username())
                    .after(label);
        }
    }

    @EventType("token.revoked")
    record TokenRevoked(TokenLabel label) implements AccessEvent {
        @Override
        public AuditLine auditLine() {
            return AuditLine.of(Area.SECURITY, "delete", "TOKEN_REVOKED", label.username())
                    .before(label);
        }
    }
}
