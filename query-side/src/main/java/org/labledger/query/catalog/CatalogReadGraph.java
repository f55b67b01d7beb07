package org.labledger.query.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.catalog.CatalogEntry;
import org.labledger.kernel.kit.KitVersion;
import org.springframework.graphql.data.method.annotation.Argument;
import org.springframework.graphql.data.method.annotation.ContextValue;
import org.springframework.graphql.data.method.annotation.QueryMapping;
import org.springframework.stereotype.Controller;

@Controller
class CatalogReadGraph {

    private final CatalogReadEndpoints endpoints;

    CatalogReadGraph(CatalogReadEndpoints endpoints) {
        this.endpoints = endpoints;
    }

    @QueryMapping
    @Needs(Permission.READ_SETTINGS)
    List<CatalogEntry> errorCodes(
            @ContextValue Caller caller,
            @Argument @Nullable String site,
            @Argument @Nullable Boolean includeDeleted,
            @Argument @Nullable String asOf) {
        return endpoints
                .listCodes(caller, site, Boolean.TRUE.equals(includeDeleted), asOf)
                .data();
    }

    @QueryMapping
    @Needs(Permission.READ_SETTINGS)
    KitVersion kit(
            @ContextValue Caller caller,
            @Argument @Nullable String site,
            @Argument @Nullable Long version,
            @Argument @Nullable String asOf) {
        return endpoints.getKit(caller, site, version, asOf);
    }
}
