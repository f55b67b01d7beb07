package org.labledger.command.access;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.labledger.kernel.access.KnownSites;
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
