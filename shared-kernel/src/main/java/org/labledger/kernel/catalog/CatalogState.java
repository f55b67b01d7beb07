package org.labledger.kernel.catalog;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.labledger.kernel.input.Names;

/** A site's catalog, folded from its events. */
public final class CatalogState {

    private final Map<String, CatalogEntry> entries = new LinkedHashMap<>();
    private long version;

    public void apply(CatalogEvent event) {
        event.entries().forEach(entry -> entries.put(Names.key(entry.code().errorCode()), entry));
        version = event.version();
    }

    public long version() {
        return version;
    }

    /** The code of this name in any letter case, deleted or not. */
    public Optional<CatalogEntry> find(String errorCode) {
        return Optional.ofNullable(entries.get(Names.key(errorCode)));
    }

    public List<ErrorCode> codesInForce() {
        return entries.values().stream()
                .filter(entry -> !entry.deleted())
                .map(CatalogEntry::code)
                .toList();
    }

    /** Deleted ones too, sorted by code. */
    public List<CatalogEntry> entries() {
        return entries.values().stream()
                .sorted(Comparator.comparing(entry -> entry.code().errorCode()))
                .toList();
    }
}
