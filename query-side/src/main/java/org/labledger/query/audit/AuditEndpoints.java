package org.labledger.query.audit;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.query.audit.AuditQueries.AuditPage;
import org.labledger.query.audit.AuditQueries.ListEntries;
import org.labledger.query.views.PageParameters;
import org.labledger.query.views.Queries;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api")
@Tag(name = "Audit trail")
class AuditEndpoints {

    private final Queries queries;

    AuditEndpoints(Queries queries) {
        this.queries = queries;
    }

    @GetMapping("/audits")
    @Needs(Permission.READ_TRAIL)
    @Operation(summary = "List the trail of the caller's sites, newest first")
    AuditPage listEntries(Caller caller, AuditFilters filters, PageParameters page) {
        return queries.ask(new ListEntries(caller, filters, page.paging()), AuditPage.class);
    }
}
