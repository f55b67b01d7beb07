package org.labledger.query.export;

import org.springframework.stereotype.Component;

/** How much export work is waiting, over all sites and nodes. */
@Component
public class ExportQueue {

    private final ExportTable table;

    ExportQueue(ExportTable table) {
        this.table = table;
    }

    public long queued() {
        return table.count(Export.Status.QUEUED);
    }

    public long running() {
        return table.count(Export.Status.RUNNING);
    }
}
