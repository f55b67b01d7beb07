package org.labledger.server.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.labledger.server.stream.Entries;
import org.labledger.server.stream.Listener;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.Lab;

class SessionStreamsTest {

    @Test
    void signingOutEndsTheStreamsOfThatSessionAlone() throws IOException {
        Lab lab = new Lab();
        Client integrator = lab.user("integrator");
        Client leaving = Session.of(lab.auditor()).script();
        Client staying = Session.of(lab.auditor()).script();
        long after = Entries.submit(integrator, 1, "before") - 1;
        try (Listener stream = Listener.to(leaving, "after=" + after);
                Listener subscription =
                        Listener.subscribed(leaving, "subscription { events(after: " + after + ") { data } }");
                Listener other = Listener.to(staying, "after=" + after)) {
            stream.awaitData(1);
            subscription.awaitData(1);

            leaving.post("/api/sign-out", "").expect(200);
            Entries.submit(integrator, 1, "too late");

            assertThat(stream.awaitEnd()).doesNotContain("too late").endsWith(": end bad_credentials\n");
            assertThat(subscription.awaitEnd()).doesNotContain("too late").contains("\"code\":\"bad_credentials\"");
            other.awaitLine("too late");
        }
    }
}
