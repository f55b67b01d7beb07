package org.labledger.query.review;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.query.review.ReviewQueries.ListSigned;
import org.labledger.query.review.ReviewQueries.ListUnreviewed;
import org.labledger.query.review.ReviewQueries.Signed;
import org.labledger.query.review.ReviewQueries.Unreviewed;
import org.labledger.query.views.Queries;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/reviews")
@Tag(name = "Reviews")
public class ReviewReadEndpoints {

    private final Queries queries;

    ReviewReadEndpoints(Queries queries) {
        this.queries = queries;
    }

    @GetMapping
    @Needs(Permission.READ_TRAIL)
    @Operation(summary = "List the site's latest 1,000 reviews")
    public Signed listReviews(Caller caller, @RequestParam @Nullable String site) {
        return queries.ask(new ListSigned(caller, caller.siteOrOnly(site)), Signed.class);
    }

    @GetMapping("/unreviewed")
    @Needs(Permission.READ_TRAIL)
    @Operation(summary = "List the periods whose entries nobody has signed off")
    public Unreviewed listUnreviewed(Caller caller, @RequestParam @Nullable String site) {
        return queries.ask(new ListUnreviewed(caller, caller.siteOrOnly(site)), Unreviewed.class);
    }
}
