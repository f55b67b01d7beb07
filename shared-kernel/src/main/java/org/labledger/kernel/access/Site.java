package org.labledger.kernel.access;

import java.time.ZoneId;

/** A site and the time zone in which its days are counted. */
public record Site(SiteName name, ZoneId timeZone) {

    public static final Site SYSTEM = new Site(SiteName.SYSTEM, ZoneId.of("UTC"));
}
