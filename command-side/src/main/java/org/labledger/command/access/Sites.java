package org.labledger.command.access;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.labledger.kernel.access.KnownSites;
import org.labledger.kernel.access.Profile;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.input.Names;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The sites that exist. */
@Component
public class Sites implements KnownSites {

    private final JdbcClient db;
    private volatile List<Site> seen = List.of();

    Sites(@Qualifier("ledger") JdbcClient db) {
        this.db = db;
    }

    @Override
    public List<Site> all() {
        List<Site> sites = new ArrayList<>(db.sql("select name, time_zone from ledger.site")
                .query((row, n) -> new Site(new SiteName(row.getString(1)), ZoneId.of(row.getString(2))))
                .list());
        sites.add(Site.SYSTEM);
        sites.sort(Comparator.comparing(Site::name));
        return sites;
    }

    /** A site is never changed or removed, so the table is read only for a user who may have one that is new. */
    List<Site> grantedTo(Profile profile) {
        List<Site> granted = among(seen, profile);
        if (profile.administers() || granted.size() < profile.sites().size()) {
            List<Site> sites = all();
            seen = sites;
            return among(sites, profile);
        }
        return granted;
    }

    private static List<Site> among(List<Site> sites, Profile profile) {
        return sites.stream()
                .filter(site -> !profile.rolesAt(site.name()).isEmpty())
                .toList();
    }

    public List<SiteName> labs() {
        return all().stream().map(Site::name).filter(SiteName::isLab).toList();
    }

    Optional<SiteName> find(String name) {
        return all().stream()
                .map(Site::name)
                .filter(site -> Names.same(site.value(), name))
                .findFirst();
    }

    void add(Site site) {
        db.sql("insert into ledger.site (name, name_key, time_zone) values (?, ?, ?)")
                .params(
                        site.name().value(),
                        Names.key(site.name().value()),
                        site.timeZone().getId())
                .update();
    }
}
