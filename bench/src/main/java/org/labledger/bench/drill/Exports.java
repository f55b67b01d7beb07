package org.labledger.bench.drill;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.labledger.bench.data.Trail;
import org.labledger.bench.rig.Api;
import org.labledger.bench.rig.Wait;
import org.labledger.kernel.ledger.Sha256;
import tools.jackson.databind.JsonNode;

/** The export that is under way during a fault. It must end with whole files, or say that it failed and succeed when retried. */
final class Exports {

    private final Api api;
    private final GreenMail mail;
    private int requested;
    private String route = "";

    Exports(Api api, GreenMail mail) {
        this.api = api;
        this.mail = mail;
    }

    /** Of one site, in each format by turns. Returns its route. */
    String request() {
        String format = List.of("csv", "xlsx", "csv", "pdf").get(requested++ % 4);
        route = "/api/audit-exports/"
                + api.post("/api/audit-exports", Map.of("format", format, "site_names", List.of(Trail.SITES.get(1))))
                        .path("id")
                        .asString();
        return route;
    }

    JsonNode await(String export, String field, String pattern) {
        Wait.until("the " + field + " of " + export + " to be " + pattern, Scene.PATIENCE, () -> {
            Api.Reply reply = api.send("GET", export, null);
            return reply.status() != 503 && reply.json().path(field).asString().matches(pattern);
        });
        return api.get(export);
    }

    /** Says how it ended. */
    String requireEnded() {
        JsonNode ended = await(route, "status", "done|failed");
        boolean failed = ended.path("status").asString().equals("failed");
        if (failed) {
            require(!ended.path("error").asString("").isBlank(), "does not say why it failed", ended);
            api.post(route + "/retry", Map.of());
        }
        JsonNode export = await(route, "status", "done|failed");
        require(export.path("status").asString().equals("done"), "failed again", export);
        long rows = 0;
        for (JsonNode file : export.path("files")) {
            byte[] content = api.send(
                            "GET", route + "/files/" + file.path("name").asString(), null)
                    .bytes();
            require(Sha256.hex(content).equals(file.path("sha256").asString()), "has a damaged file", export);
            rows += file.path("rows").asLong();
        }
        require(rows > 0 && rows == export.path("rows_total").asLong(), "lacks rows", export);
        await(route, "email_status", "sent");
        String id = export.path("id").asString();
        Wait.until(
                "the mail about " + id,
                Scene.PATIENCE,
                () -> Stream.of(mail.getReceivedMessages())
                        .map(GreenMailUtil::getHeaders)
                        .anyMatch(headers -> headers.contains(id) && headers.contains("is ready")));
        return failed ? "the export failed visibly, and its retry finished" : "the export finished";
    }

    private static void require(boolean holds, String otherwise, JsonNode export) {
        if (!holds) {
            throw new IllegalStateException("The export " + otherwise + ": " + export);
        }
    }
}
