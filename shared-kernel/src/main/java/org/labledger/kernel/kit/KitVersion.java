package org.labledger.kernel.kit;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.labledger.kernel.access.SiteName;

/** One version of a site's kit, as it is answered. It can be edited and sent back as it is. */
public record KitVersion(
        SiteName site, int version, @JsonUnwrapped Kit kit) {}
