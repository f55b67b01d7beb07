package org.labledger.server.graphql;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labledger.server.testing.Answer;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.TestServer;
import tools.jackson.databind.JsonNode;

class GraphLimitsTest {

    private static final Lab LAB = new Lab();
    private static final Client MANAGER = LAB.manager();
    private static final Graph GRAPH = new Graph(MANAGER);

    @Test
    void depthIsLimitedToFifteen() {
        Function<Integer, String> ofDepth =
                depth -> "{ __type(name: 'Run') " + "{ ofType ".repeat(depth - 2) + "{ name }" + "}".repeat(depth - 1);

        assertThat(GRAPH.data(ofDepth.apply(15)).has("ofType")).isTrue();
        GRAPH.error(ofDepth.apply(16), 400, "query_too_deep");
    }

    @Test
    void costCountsThePageSizeAndEachAlias() {
        // 2,500 + first × (1 for nodes + 1,500 for the report + 1 for its id)
        String reports = "query($n: Int) { runs(first: $n) { nodes { report { id } } } }";

        assertThat(GRAPH.send("/graphql", reports, "{'n':64}").expect(200).has("errors"))
                .isFalse();
        assertThat(GRAPH.send("/graphql", reports, "{'n':65}")
                        .expect(200)
                        .at("/errors/0/message")
                        .asString())
                .contains("costs 100130", "100000");
        GRAPH.error("{" + aliases(20, "audits { total }") + "}", 400, "query_too_costly");
        assertThat(GRAPH.error("{ audits(first: 1001) { total } }", 400, "invalid_parameter"))
                .startsWith("first");
        GRAPH.error(
                "{ less: audits(first: -2000000000) { total } " + aliases(20, "audits { total }") + "}",
                400,
                "query_too_costly");
    }

    @Test
    void aCostlyMutationChangesNothing() {
        GRAPH.error(
                "mutation {" + aliases(41, "createErrorCodes(codes: {errorCode: 'X', errorMessage: 'x'}) { version }")
                        + "}",
                400,
                "query_too_costly");

        assertThat(LAB.trail("entity_id=X")).isEmpty();
    }

    @Test
    void anAliasCannotMultiplyTheAnswer() {
        String page = "{ audits(first: 1) { nodes { %s } } }";

        assertThat(GRAPH.data(page.formatted(aliases(2, "valueAfter")))
                        .at("/nodes/0")
                        .propertyNames())
                .containsExactly("a0", "a1");
        for (String fields : List.of(
                aliases(3, "valueAfter"),
                aliases(3, "__typename"),
                "id ... { a: id } ... on AuditEntry { b: id }",
                "n".repeat(101) + ": id")) {
            GRAPH.error(page.formatted(fields), 400, "query_too_costly");
        }
        // 2,500 + 60 × (1 + 1,500 + 1 + 96 × (1 + 3))
        assertThat(GRAPH.error(
                        "{ runs(first: 60) { nodes { report { wells { observations { __typename } } } } } }",
                        400,
                        "query_too_costly"))
                .contains("costs 115660");
    }

    @Test
    void aVariableCountsWhereverItIsUsed() {
        Graph integrator = new Graph(LAB.user("integrator"));
        String document = "mutation($v: JSON) { submitEntries(entries: {area: 'copies', change_type: 'update',"
                + " value_after: [%s]}) { accepted } }";

        for (String large : List.of("'" + "x".repeat(50_000) + "'", "[" + "0,".repeat(2500) + "0]")) {
            assertThat(integrator
                            .send("/graphql", document.formatted("$v ".repeat(100)), "{'v':" + large + "}")
                            .expect(200)
                            .at("/errors/0/extensions/code")
                            .asString())
                    .isEqualTo("query_too_costly");
        }
        integrator
                .send("/graphql", document.formatted("$v $v"), "{'v':[1,null]}")
                .expect(200);

        assertThat(LAB.trail("areas=copies"))
                .extracting(entry -> entry.path("value_after").toString())
                .containsExactly("[[1,null],[1,null]]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            query($v: Boolean = true) { audits { total @include(if: $v) } }       | null  | @include
            subscription($v: Boolean!) { events @include(if: $v) { id } }         | false | @include
            subscription($v: Boolean = true) { events @include(if: $v) { id } }   | false | @include
            subscription($v: String = 'run.*') { events(types: [$v]) { id } }     | null  | types holds a null
            query($v: String = 'a') { audits(filter: {areas: [$v]}) { total } }   | null  | filter holds a null
            """)
    void aVariableThatLeavesNothingToRunIsTheClientsMistake(String document, String value, String cause) {
        JsonNode error = new Graph(LAB.auditor())
                .send("/graphql", document, "{'v':" + value + "}")
                .expect(200)
                .at("/errors/0");

        assertThat(error.at("/extensions/code").asString()).isEqualTo("invalid_query");
        assertThat(error.path("message").asString()).contains(cause);
    }

    @Test
    void fragmentsThatDoubleAreCountedSpreadOut() {
        String fragments = IntStream.range(0, 40)
                .mapToObj(n -> "fragment f%d on Query { ...f%d ...f%2$d }".formatted(n, n + 1))
                .collect(Collectors.joining(" "));

        GRAPH.error("{ ...f0 } " + fragments + " fragment f40 on Query { runs { total } }", 400, "query_too_costly");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            { audits                                          | 400 | invalid_query
            { audits { secret } }                             | 400 | invalid_query
            { audits(filter: {colour: 'red'}) { total } }     | 400 | invalid_query
            { audits(minPosition: 'x') { total } }            | 400 | invalid_query
            query($n: Int!) { audits(first: $n) { total } }   | 400 | invalid_query
            query a { __typename } query b { __typename }     | 400 | invalid_query
            { audits(after: 'x') { total } }                  | 400 | invalid_parameter
            { audits(minPosition: -1) { total } }             | 400 | invalid_parameter
            { run(id: '100%s') { id } }                       | 404 | not_found
            """)
    void aBadDocumentGetsACode(String document, int status, String code) {
        assertThat(GRAPH.error(document, status, code)).isNotBlank();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{}",
                "{'query':1}",
                "{'query':'{a}','query':'{b}'}",
                "{'query':'{a}','variables':[]}",
                "{'query':'{a}'} 1",
                "{'query':'{a}','x':1}",
                "{'query"
            })
    void aBadBodyIsAProblemDocument(String body) {
        assertThat(MANAGER.post("/graphql", body).expect(400).path("detail").asString())
                .isNotBlank();
    }

    @Test
    void aBodyHasLimitsOfSizeAndNesting() {
        String document = "{ __typename }";

        GRAPH.send("/graphql", document, "{'a':'" + "x".repeat(2 * 1024 * 1024) + "'}")
                .problem(413, "too_large");
        GRAPH.send("/graphql", document, "{'a':[" + "0,".repeat(100_000) + "0]}")
                .problem(413, "too_large");
        GRAPH.send("/graphql", document, "{'a':" + "[".repeat(70) + "]".repeat(70) + "}")
                .problem(400, "malformed_json");
        GRAPH.error("{ a ".repeat(5000) + "}".repeat(5000), 400, "invalid_query");
        GRAPH.error("{ audits(filter: {q: '" + "word ".repeat(7000) + "'}) { total } }", 413, "too_large");
    }

    @Test
    void theAnswerTakesTheFormThatTheClientAccepts() {
        Graph strict = new Graph(MANAGER.withHeader("Accept", "application/graphql-response+json"));

        assertThat(strict.send("{ nothing }").expect(400).path("errors")).hasSize(1);
        assertThat(strict.send("{ __typename }").header("Content-Type"))
                .startsWith("application/graphql-response+json");
        assertThat(new Graph(MANAGER.withHeader("Accept", "text/event-stream"))
                        .send("{ __typename }")
                        .text())
                .isEqualTo("event: next\ndata: {\"data\":{\"__typename\":\"Query\"}}\n\nevent: complete\ndata:\n\n");
        new Graph(LAB.auditor().withHeader("Accept", "application/json"))
                .send("subscription { events { id } }")
                .problem(400, "stream_required");
        assertThat(MANAGER.upload("/graphql", "{\"query\":\"{ __typename }\"}".getBytes(StandardCharsets.UTF_8))
                        .status())
                .isEqualTo(200);
        MANAGER.get("/graphql").problem(405, "method_not_allowed");
    }

    @Test
    void graphiqlNeedsNoCredentialsAndNothingFromOutside() {
        Client anybody = TestServer.shared().anonymous();
        Answer page = anybody.get("/graphiql");

        List<String> assets = Pattern.compile("(?:src|href)=\"(?!data:)([^\"]+)")
                .matcher(page.text())
                .results()
                .map(link -> link.group(1))
                .toList();

        assertThat(page.header("Content-Type")).startsWith("text/html");
        assertThat(page.header("Content-Security-Policy")).startsWith("default-src 'self'");
        assertThat(assets).hasSize(5).allSatisfy(asset -> {
            assertThat(asset).startsWith("graphiql/");
            assertThat(anybody.get("/" + asset).header("Content-Type")).matches("text/(css|javascript).*");
        });
    }

    private static String aliases(int count, String field) {
        return IntStream.range(0, count).mapToObj(n -> "a" + n + ": " + field).collect(Collectors.joining(" "));
    }
}
