package org.labledger.query.catalog;

import java.util.List;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.labledger.kernel.catalog.CatalogEntry;
import org.labledger.kernel.catalog.CatalogEvent;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.kit.KitEvent.KitSaved;
import org.labledger.query.views.ViewsConfiguration;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(ViewsConfiguration.PROCESSOR)
class CatalogProjection {

    private final JdbcClient db;

    CatalogProjection(@Qualifier("views") JdbcClient db) {
        this.db = db;
    }

    @EventHandler
    void on(CatalogEvent event) {
        List<CatalogEntry> entries = event.entries();
        db.sql("""
                insert into views.error_code (site, error_code, definition, deleted, version)
                select ?, error_code, definition, deleted, ? from unnest(?, ?, ?) as given (error_code, definition, deleted)
                on conflict (site, error_code) do update
                set definition = excluded.definition, deleted = excluded.deleted, version = excluded.version""")
                .param(event.site().value())
                .param(event.version())
                .param(entries.stream().map(entry -> entry.code().errorCode()).toArray(String[]::new))
                .param(entries.stream()
                        .map(entry -> Json.MAPPER.writeValueAsString(entry.code()))
                        .toArray(String[]::new))
                .param(entries.stream().map(CatalogEntry::deleted).toArray(Boolean[]::new))
                .update();
    }

    @EventHandler
    void on(KitSaved event) {
        db.sql("insert into views.kit (site, version, kit) values (?, ?, ?)")
                .params(event.site().value(), event.version(), Json.MAPPER.writeValueAsString(event.kit()))
                .update();
    }
}
