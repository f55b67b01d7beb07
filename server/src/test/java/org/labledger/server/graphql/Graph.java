package org.labledger.server.graphql;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.labledger.kernel.json.Json;
import org.labledger.server.testing.Answer;
import org.labledger.server.testing.Client;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Asks GraphQL as a client. Documents may write their quotes as apostrophes. */
record Graph(Client client) {

    Answer send(String document) {
        return send("/graphql", document, "null");
    }

    Answer send(String path, String document, String variables) {
        String body = "{\"query\":" + Json.MAPPER.writeValueAsString(document.replace('\'', '"')) + ",\"variables\":"
                + variables.replace('\'', '"') + "}";
        return client.send("POST", path, "application/json", body.getBytes(StandardCharsets.UTF_8));
    }

    /** The value of the document's one root field, once it is known that nothing failed. */
    JsonNode data(String document) {
        JsonNode answer = send(document).expect(200);
        assertThat(answer.has("errors")).as(answer::toString).isFalse();
        return answer.path("data").iterator().next();
    }

    /** The message, once the only error is known to be this one. */
    String error(String document, int status, String code) {
        JsonNode answer = send(document).expect(200);
        assertThat(answer.path("errors")).as(answer::toString).hasSize(1);
        assertThat(answer.at("/errors/0/extensions/code").asString())
                .as(answer::toString)
                .isEqualTo(code);
        assertThat(answer.at("/errors/0/extensions/status").asInt()).isEqualTo(status);
        return answer.at("/errors/0/message").asString();
    }

    /** A selection of every field of a type and of those below it, each under the name that REST gives it. */
    String everythingOf(String type) {
        StringBuilder selection = new StringBuilder("{");
        String inner = "kind name ofType { kind name ofType { kind name ofType { kind name } } }";
        for (JsonNode field : data("{ __type(name: '%s') { fields { name type { %s } } } }".formatted(type, inner))
                .path("fields")) {
            JsonNode named = field.path("type");
            while (named.path("name").isNull()) {
                named = named.path("ofType");
            }
            String name = field.path("name").asString();
            selection
                    .append(' ')
                    .append(name.replaceAll("(\\p{Upper})", "_$1").toLowerCase(Locale.ROOT))
                    .append(':')
                    .append(name);
            if (named.path("kind").asString().equals("OBJECT")) {
                selection.append(everythingOf(named.path("name").asString()));
            }
        }
        return selection.append('}').toString();
    }

    /** REST leaves out some nulls and empty lists, and writes 25 where a Float is 25.0. */
    static JsonNode comparable(JsonNode node) {
        if (node.isObject()) {
            ObjectNode copy = Json.MAPPER.createObjectNode();
            node.forEachEntry((name, value) -> {
                if (!value.isNull() && !(value.isArray() && value.isEmpty())) {
                    copy.set(name, comparable(value));
                }
            });
            return copy;
        }
        if (node.isArray()) {
            return Json.MAPPER
                    .createArrayNode()
                    .addAll(node.valueStream().map(Graph::comparable).toList());
        }
        return node.isNumber() ? Json.MAPPER.getNodeFactory().numberNode(node.doubleValue()) : node;
    }

    static void assertSame(JsonNode graph, JsonNode rest) {
        assertThat(rest).isNotEmpty();
        assertThat(comparable(graph)).isEqualTo(comparable(rest));
    }
}
