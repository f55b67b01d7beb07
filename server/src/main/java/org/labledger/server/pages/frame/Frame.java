package org.labledger.server.pages.frame;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.ledger.Sha256;

/**
 * What surrounds a page: who reads it, at which address and for which site.
 *
 * @param site the one in the address, else the one last used in this browser, else the first; null for a user with no lab
 * @param cookies where the browser keeps its user's preferences
 */
public record Frame(
        Caller caller,
        String csrfToken,
        Duration idle,
        Address here,
        @Nullable Site site,
        Map<String, String> cookies) {
    /** A link of the navigation. */
    public record Link(String label, String href, boolean current) {}

    private record Section(String label, String path, Permission needs, boolean bySite) {}

    private static final List<Section> MAIN = List.of(
            new Section("Runs", "/runs", Permission.READ_RUNS, true),
            new Section("QC", "/qc", Permission.READ_RUNS, true),
            new Section("Audit", "/audit", Permission.READ_TRAIL, false),
            new Section("Settings", "/settings", Permission.SIGNED_IN, true));
    private static final List<Section> WITHIN = List.of(
            new Section("Levey-Jennings", "/qc/controls", Permission.READ_RUNS, true),
            new Section("Standard curves", "/qc/standard-curves", Permission.READ_RUNS, true),
            new Section("Code trends", "/qc/codes", Permission.READ_RUNS, true),
            new Section("Error codes", "/settings/catalog", Permission.READ_SETTINGS, true),
            new Section("Kit", "/settings/kit", Permission.READ_SETTINGS, true),
            new Section("Retention", "/settings/retention", Permission.READ_TRAIL, true),
            new Section("Integrity", "/settings/integrity", Permission.READ_TRAIL, true),
            new Section("Users", "/settings/users", Permission.ADMINISTER, false),
            new Section("Sites", "/settings/sites", Permission.ADMINISTER, false),
            new Section("Password and tokens", "/settings/account", Permission.SIGNED_IN, false));

    public boolean may(Permission permission) {
        return caller.may(permission);
    }

    /** The lab that the page is about. Without one, the page gives way to one that says how to get it. */
    public Site lab() {
        if (site == null) {
            throw new NoSiteYet(this);
        }
        return caller.lab(site.name().value());
    }

    public Frame at(Site other) {
        return new Frame(caller, csrfToken, idle, here, other, cookies);
    }

    public Times times() {
        return new Times(Objects.requireNonNullElse(site, Site.SYSTEM).timeZone());
    }

    /** A path of a page or of the API, aimed at this page's site. */
    public Address atSite(String path) {
        return Address.of(path).with("site", site == null ? null : site.name());
    }

    public List<Link> sections() {
        return links(MAIN.stream());
    }

    /** The pages of the section that this one is in. */
    public List<Link> tabs() {
        String section = here.path().replaceFirst("(.)/.*", "$1") + "/";
        return links(WITHIN.stream().filter(tab -> tab.path().startsWith(section)));
    }

    /** Benches share computers, so each user's preferences have cookies of their own. */
    public String cookieFor(String preference) {
        return "labledger-" + preference + "-" + HexFormat.of().formatHex(Sha256.ofLines(caller.username()), 0, 4);
    }

    public Optional<String> preference(String name) {
        return Optional.ofNullable(cookies.get(cookieFor(name)));
    }

    private List<Link> links(Stream<Section> sections) {
        boolean namesSite = site != null && site.name().isLab() && caller.labs().size() > 1;
        return sections.filter(section -> may(section.needs()))
                .map(section -> new Link(
                        section.label(),
                        section.bySite() && namesSite ? atSite(section.path()).href() : section.path(),
                        here.path().startsWith(section.path())))
                .toList();
    }
}
