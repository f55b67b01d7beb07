package org.labledger.kernel.catalog;

import java.util.List;
import org.labledger.kernel.access.SiteName;

/** Codes of a site's catalog at one of its versions. */
public record CatalogListing(SiteName site, long version, List<CatalogEntry> data) {}
