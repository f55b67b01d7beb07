package org.labledger.server.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labledger.server.testing.Answer;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.Exports;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.Nodes;
import org.labledger.server.testing.TestServer;
import tools.jackson.databind.JsonNode;

/** The acceptance tests of the audit log's requirements, REQ-AUDIT-001 to 004, as far as they are not about the screen. */
class AuditRequirementsTest {

    private static final String DAY =
            "{'area':'%s','change_type':'%s','action':'%s','username':'%s','change_location':'L','value_before':'b','value_after':'a','created_at':'2026-03-%sT12:00:00Z'}\n";

    private final Lab one = new Lab();
    private final Client userA = one.auditor();
    private final String ours = "/api/audits?sources=" + one.user("integrator").username();

    @BeforeEach
    void threeDaysOfEntries() {
        one.submit(DAY.formatted("Orders", "update", "B", "u2", "02")
                + DAY.formatted("Stock", "delete", "C", "u3", "03")
                + DAY.formatted("Patients", "create", "A", "u1", "01"));
    }

    @Test
    void entriesHaveEveryColumnNewestFirstAndAreReadOnly() {
        JsonNode entries = userA.get(ours).expect(200).path("data");

        assertThat(Nodes.column(entries, "action")).containsExactly("C", "B", "A");
        assertThat(entries.get(0).propertyNames())
                .contains(
                        "created_at",
                        "username",
                        "area",
                        "change_type",
                        "action",
                        "change_location",
                        "value_before",
                        "value_after");
        userA.get(ours + "&sort=username").problem(400, "unknown_parameter");
        Client admin = TestServer.shared().admin();
        assertThat(List.of(
                        admin.put("/api/audits", "{}"),
                        admin.delete("/api/audits"),
                        admin.delete("/api/audits/" + entries.get(0).path("id").asString())))
                .extracting(Answer::status)
                .containsExactly(405, 405, 404);
    }

    @Test
    void theRowCountAndThePagesAgree() {
        JsonNode second = userA.get(ours + "&per_page=2&page=2").expect(200);

        assertThat(second.path("meta"))
                .isEqualTo(Nodes.json("{'page':2,'per_page':2,'total':3,'from':3,'to':3,'next_cursor':null}"));
        assertThat(Nodes.column(second.path("data"), "action")).containsExactly("A");
        assertThat(userA.get(ours).expect(200).at("/meta/per_page").asInt()).isEqualTo(10);
    }

    @Test
    void aRefreshShowsTheLatestEntriesUnderTheSameFilters() {
        assertThat(actions("&areas=Orders")).containsExactly("B");

        one.submit(
                DAY.formatted("Orders", "update", "D", "u2", "04") + DAY.formatted("Stock", "update", "E", "u2", "04"));

        assertThat(actions("&areas=Orders")).containsExactly("D", "B");
    }

    @Test
    void theDateFilterTakesADayOrARange() {
        assertThat(actions("&date=2026-03-02")).containsExactly("B");
        assertThat(actions("&from=2026-03-02&to=2026-03-03")).containsExactly("C", "B");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "&actions=A&actions=C",
                "&areas=Patients&areas=Stock",
                "&change_types=create&change_types=delete",
                "&usernames=u1&usernames=u3"
            })
    void eachCategoricalFilterTakesSeveralValues(String filter) {
        assertThat(actions(filter)).containsExactly("C", "A");
    }

    @Test
    void filtersThatAreResetFilterNothing() {
        assertThat(actions("&date=&actions=&areas=&change_types=&usernames=")).containsExactly("C", "B", "A");
    }

    @Test
    void anExportHasAllColumnsAndOnlyTheRowsThatMatch() {
        Exports exports = new Exports(userA);

        Sheet sheet = exports.workbook(exports.finished("{'areas':['Orders','Stock'],'from':'2026-03-03'}"), 0)
                .getSheetAt(0);

        assertThat(Exports.cells(sheet.getRow(0))).startsWith(Exports.HEADINGS.toArray(String[]::new));
        assertThat(sheet.getLastRowNum()).isEqualTo(1);
        assertThat(Exports.cells(sheet.getRow(1)).subList(2, 11))
                .containsExactly(
                        "u3",
                        one.site(),
                        "Stock",
                        "delete",
                        "C",
                        "L",
                        "b",
                        "a",
                        one.user("integrator").username());
    }

    @Test
    void eachUserSeesAndIsOfferedTheirOwnSitesAlone() {
        Lab two = new Lab();
        Client userB = one.newUser("auditor", one.site(), two.site());

        assertThat(Nodes.texts(userA.get("/api/audit-filter-options/site-names")
                        .expect(200)
                        .path("data")))
                .containsExactly(one.site());
        assertThat(Nodes.texts(userB.get("/api/audit-filter-options/site-names")
                        .expect(200)
                        .path("data")))
                .containsExactlyInAnyOrder(one.site(), two.site());
        assertThat(Nodes.column(
                        userA.get("/api/audits?per_page=100").expect(200).path("data"), "site_name"))
                .containsOnly(one.site());
        assertThat(Nodes.column(
                        userB.get("/api/audits?per_page=100").expect(200).path("data"), "site_name"))
                .containsOnly(one.site(), two.site());
    }

    private List<String> actions(String filter) {
        return Nodes.column(userA.get(ours + filter).expect(200).path("data"), "action");
    }
}
