package org.labledger.server.pages;

import static org.labledger.server.pages.Browsers.expect;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.labledger.server.stream.Entries;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.Lab;

class GraphiqlPageTest {

    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void withATokenItRunsItsFirstQueryShowsTheSchemaAndFollowsASubscription() {
        Lab lab = new Lab();
        Client auditor = lab.auditor();
        String token =
                auditor.post("/api/tokens", "{}").expect(201).path("token").asString();
        Visit visit = browsers.open(auditor.server(), "/graphiql");
        Locator answer = visit.find(".result-window");
        Locator run = visit.find(".graphiql-execute-button");
        expect(answer).containsText("Put your token");

        write(visit.find(".graphiql-editor-tool .CodeMirror").last(), "{\"Authorization\": \"Bearer " + token + "\"}");
        run.click();
        expect(answer).containsText("SITE_CREATED");

        visit.press("Re-fetch GraphQL schema");
        visit.press("Show Documentation Explorer");
        expect(visit.find(".graphiql-doc-explorer")).containsText("Subscription");

        write(
                visit.find(".graphiql-query-editor .CodeMirror"),
                "subscription { events(types: \"entry.submitted\") { type } }");
        run.click();
        Entries.submit(lab.user("integrator"), 1, "live");
        expect(answer).containsText("org.labledger.entry.submitted.v1");
    }

    /** Typed key by key, brackets and quotes would be closed twice. */
    private static void write(Locator editor, String text) {
        editor.evaluate("(element, text) => element.CodeMirror.setValue(text)", text);
    }
}
