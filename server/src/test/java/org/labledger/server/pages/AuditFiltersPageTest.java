package org.labledger.server.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labledger.server.pages.Browsers.expect;
import static org.labledger.server.pages.Trails.entries;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.labledger.server.testing.Lab;

/** REQ-AUDIT-002. */
class AuditFiltersPageTest {
    private static final Lab LAB = Trails.filled(new Lab());

    @RegisterExtension
    final Browsers browsers = new Browsers();

    private Visit visit;
    private Locator locations;

    @BeforeEach
    void openTheTrail() {
        visit = browsers.as(LAB.auditor(), "/audit");
        locations = visit.column("Change Location");
    }

    @Test
    void filtersAreVisibleAtFirstAndHoldWhileTheyAreHidden() {
        expect(visit.find("#filters")).isVisible();
        visit.choose("Usernames", "nurse");
        expect(locations).hasText(entries(4, 3, 2, 1));

        visit.press("Hide filters");
        expect(visit.find("#filters")).isHidden();
        visit.page().waitForResponse("**/audit?*", () -> visit.press("Refresh"));
        expect(locations).hasText(entries(4, 3, 2, 1));
        expect(visit.find("#filters")).isHidden();

        visit.press("Show filters");
        expect(visit.find("#filters")).isVisible();
        expect(visit.find("[name=usernames][type=checkbox][value=nurse]")).isChecked();
    }

    @Test
    void aSingleDateOrARangeNarrowsTheTrailAndARangeThatRunsBackwardsIsRefused() {
        visit.fill("Date", "2026-03-05");
        expect(locations).hasText(entries(5));

        visit.field("Period").selectOption("range");
        visit.fill("From", "2026-03-07");
        visit.fill("To", "2026-03-09");
        expect(locations).hasText(entries(9, 8, 7));

        browsers.willBeRefused(400);
        visit.fill("To", "2026-03-01");
        expect(visit.find("#filters .refusal")).containsText("from is later than to");
        expect(visit.find("#results")).hasAttribute("inert", "");
    }

    @Test
    void eachCategoryTakesSeveralValuesAndTheyCombineLiveInTheAddressAndCanBeReset() {
        String unfiltered = visit.find("#showing").textContent();

        visit.choose("Actions", "STEP_1", "STEP_2");
        expect(locations).hasText(entries(10, 9, 6, 5, 2, 1));
        visit.choose("Areas", "Orders");
        expect(locations).hasText(entries(9, 5, 1));
        visit.choose("Change Types", "update");
        expect(locations).hasText(entries(5, 1));
        visit.choose("Usernames", "clerk");
        expect(locations).hasText(entries(5));

        assertThat(visit.page().url())
                .endsWith("/audit?actions=STEP_1&actions=STEP_2&areas=Orders&change_types=update&usernames=clerk");
        visit.page().goBack();
        expect(locations).hasText(entries(5, 1));
        expect(visit.find("#filters input:checked")).hasCount(4);

        visit.page().waitForLoadState();
        visit.follow("Reset");
        expect(visit.find("#showing")).hasText(unfiltered);
        expect(visit.find("#filters input:checked")).hasCount(0);
        assertThat(visit.page().url()).endsWith("/audit");
    }
}
