package org.labledger.server.testing;

import static org.awaitility.Awaitility.await;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.labledger.kernel.json.Json;
import tools.jackson.databind.JsonNode;

/** A new site, with a user for each role made when first asked for. */
public final class Lab {

    /** FluA's positive control has a mean of 25 and an SD of 0.5; the second mix has no Westgard limits. */
    public static final String KIT = """
            mixes:
              - name: Respiratory
                rules: [BPEC, BNC, BCC, WG12S, WG13S, WG22S, WG7T, WT]
                targets: [{name: FluA}]
                controls:
                  - name: PC
                    role: positive_control
                    samples: ["PC*"]
                    limits: [{target: FluA, ct_min: 20, ct_max: 30, mean: 25.0, sd: 0.5}]
                  - {name: NTC, role: negative_control, samples: [NTC]}
              - name: Enteric
                rules: [BPEC, BNC, WT]
                targets: [{name: Noro}]
            """;

    private static final AtomicInteger COUNT = new AtomicInteger();

    private final Client admin;
    private final String site = "Lab-" + COUNT.incrementAndGet();
    private final Map<String, Client> users = new HashMap<>();

    public Lab() {
        this("UTC");
    }

    public Lab(String timeZone) {
        this(TestServer.shared().admin(), timeZone);
    }

    public Lab(Client admin, String timeZone) {
        this.admin = admin;
        admin.post("/api/sites", "{'name':'%s','time_zone':'%s'}".formatted(site, timeZone))
                .expect(201);
    }

    /** A run of a positive control, an NTC, a positive and a negative patient, and a patient of the other mix. */
    public static byte[] run(String runAt, String controlCt) {
        return """
                {"name": "Plate %s", "instrument": "QS5-01", "run_at": "%s", "wells": [
                 {"position": "A1", "sample": "PC", "observations": [{"target": "FluA", "ct": %s, "readings": [0.1, 0.2, 0.9]}]},
                 {"position": "A2", "sample": "NTC", "observations": [{"target": "FluA", "ct": null}]},
                 {"position": "A3", "sample": "ACC-1", "observations": [{"target": "FluA", "ct": 22.5}]},
                 {"position": "A4", "sample": "ACC-2", "observations": [{"target": "FluA", "ct": null}]},
                 {"position": "B1", "sample": "ACC-3", "observations": [{"target": "Noro", "ct": 30.1}]}]}""".formatted(UUID.randomUUID(), runAt, controlCt).getBytes(StandardCharsets.UTF_8);
    }

    public String site() {
        return site;
    }

    public Lab withKit() {
        manager().put("/api/kit", KIT).expect(200);
        return this;
    }

    public JsonNode upload(String runAt, String controlCt) {
        return technician().upload("/api/runs", run(runAt, controlCt)).expect(201);
    }

    public Client technician() {
        return user("technician");
    }

    public Client manager() {
        return user("manager");
    }

    public Client auditor() {
        return user("auditor");
    }

    public synchronized Client user(String role) {
        return users.computeIfAbsent(role, key -> newUser(role, site));
    }

    public Client newUser(String role, String... sites) {
        String username = role + "-" + COUNT.incrementAndGet();
        admin.post(
                        "/api/users",
                        "{'username':'%s','password':'%s','email':'%s@lab.example','roles':['%s'],'sites':%s}"
                                .formatted(
                                        username,
                                        TestServer.PASSWORD,
                                        username,
                                        role,
                                        Json.MAPPER.writeValueAsString(sites)))
                .expect(201);
        return Client.basic(admin.server(), username, TestServer.PASSWORD);
    }

    /** Submits entries as the site's integrator, and waits until the views show them. */
    public void submit(String entries) {
        awaitViews(user("integrator")
                .post("/api/audits", entries)
                .expect(201)
                .path("position")
                .asLong());
    }

    /** What was submitted at the site, newest first. */
    public List<JsonNode> submitted() {
        return trail("").stream()
                .filter(entry -> !entry.path("source").asString().equals("labledger"))
                .toList();
    }

    private void awaitViews(long position) {
        await().atMost(Duration.ofMinutes(3))
                .pollDelay(Duration.ZERO)
                .until(() -> admin.get("/api/me?min_position=" + position).status() == 200);
    }

    /** The site's entries that match a query string, newest first. */
    public List<JsonNode> trail(String query) {
        // A write that changes nothing answers with the ledger's last position, once the views show it.
        awaitViews(admin.put("/api/users/admin?reason=None", "{}")
                .expect(200)
                .path("position")
                .asLong());
        return Nodes.list(admin.get("/api/audits?per_page=1000&site=" + site + "&" + query)
                .expect(200)
                .path("data"));
    }
}
