package org.labledger.server.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.labledger.kernel.json.Json;
import org.labledger.server.testing.Answer;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.JarProcess;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.LocalKafka;
import org.labledger.server.testing.TestServer;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** The built jar as the compose file's relay, from its start to its stop. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OneProcessIT {

    private static final String PATIENT = "SYNTHETIC-PATIENT-4711";
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private PlainProcesses services;
    private JdbcClient ledger;
    private LocalKafka kafka;
    private JarProcess node;
    private URI address;
    private Lab lab;

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        services = new PlainProcesses(
                new ComposeFile(Map.of("DB_PASSWORD", "synthetic", "LABLEDGER_ADMIN_PASSWORD", TestServer.PASSWORD)),
                folder);
        ledger = JdbcClient.create(services.postgres("ledger"));
        services.postgres("views");
        services.mailCatcher("mail");
        kafka = services.broker("kafka");
        node = services.node("relay", Map.of("LABLEDGER_DRAIN_SECONDS", "3"));
        kafka.start();
        address = node.awaitReady();
        lab = new Lab(Client.basic(address, "admin", TestServer.PASSWORD), "UTC");
    }

    @AfterAll
    void stop() throws Exception {
        services.close();
    }

    @Test
    @Order(1)
    void theKafkaProfileRelaysEvents() {
        lab.submit("{'area':'relayed','change_type':'x','patient_id':'" + PATIENT + "'}");

        await().atMost(PATIENCE)
                .until(() -> ledger.sql(
                                "select exists (select from jobs.relay where position = (select max(position) from ledger.event))")
                        .query(Boolean.class)
                        .single());

        assertThat(kafka.read("labledger.events"))
                .filteredOn(event -> event.value().contains(PATIENT))
                .map(ConsumerRecord::key)
                .containsExactly(lab.site());
    }

    @Test
    @Order(2)
    void theLogIsJsonWithRequestIdsAndNamesNoPatient() {
        Client auditor = lab.auditor();
        Client integrator = lab.user("integrator");
        auditor.get("/api/audits?patient_id=" + PATIENT).expect(200);
        auditor.get("/api/" + PATIENT).expect(404);
        integrator.post("/api/audits", "{'patient_id':" + PATIENT + "}").expect(400);
        Answer named = auditor.withHeader("X-Request-Id", "from-the-proxy").get("/api/entities/patient/" + PATIENT);
        ledger.sql("""
                create function ledger.fault() returns trigger language plpgsql as
                    'begin raise exception ''%'', encode(new.payload, ''escape''); end';
                create trigger fault before insert on ledger.event for each row when (new.type = 'entry.submitted') execute function ledger.fault()""").update();
        Answer failed = integrator
                .withHeader("X-Request-Id", "not usable")
                .post("/api/audits", "{'area':'a','change_type':'x','patient_id':'" + PATIENT + "'}");
        ledger.sql("drop trigger fault on ledger.event").update();

        assertThat(named.header("X-Request-Id")).isEqualTo("from-the-proxy");
        assertThat(failed.status()).isEqualTo(500);
        String id = failed.header("X-Request-Id");
        assertThat(id).matches("[0-9a-f]{16}");
        await().until(() -> logOf(id).size() == 2);
        assertThat(logOf(id).get(0).path("exception").asString()).contains("SQL state P0001");
        assertThat(logOf(id).get(1).path("status").asInt()).isEqualTo(500);
        assertThat(logOf("from-the-proxy")).singleElement().satisfies(line -> {
            assertThat(line.path("route").asString()).isEqualTo("/api/entities/{type}/{id}");
            assertThat(line.path("user").asString()).isEqualTo(auditor.username());
        });
        assertThat(node.output()).doesNotContain(PATIENT, TestServer.PASSWORD);
    }

    @Test
    @Order(3)
    void aNodeThatIsToldToStopTurnsUnreadyAndFinishesWhatItHasBegun() throws IOException, InterruptedException {

        byte[] entry = "{\"area\":\"last\",\"change_type\":\"x\"}".getBytes(StandardCharsets.UTF_8);
        long before = submitted();
        try (Socket slow = new Socket(address.getHost(), address.getPort())) {
            slow.getOutputStream()
                    .write(
                            "POST /api/audits HTTP/1.1\r\nHost: localhost\r\nAuthorization: %s\r\nContent-Type: application/json\r\nContent-Length: %d\r\n\r\n"
                                    .formatted(lab.user("integrator").authorization(), entry.length)
                                    .getBytes(StandardCharsets.UTF_8));
            node.askToStop();

            await().until(() ->
                    Client.anonymous(address).get("/actuator/health/readiness").status() == 503);
            assertThat(services.healthCheck(address)).isEqualTo(1);
            await().atMost(PATIENCE).until(() -> refusesConnections(address));
            slow.getOutputStream().write(entry);

            assertThat(new String(slow.getInputStream().readNBytes(12), StandardCharsets.UTF_8))
                    .isEqualTo("HTTP/1.1 201");
        }
        node.awaitExit();
        assertThat(submitted()).isEqualTo(before + 1);
        assertThat(ledger.sql("select stopped from jobs.node where name = ?")
                        .param("relay")
                        .query(Boolean.class)
                        .single())
                .isTrue();
    }

    private static boolean refusesConnections(URI address) {
        try (Socket probe = new Socket(address.getHost(), address.getPort())) {
            return !probe.isConnected();
        } catch (IOException refused) {
            return true;
        }
    }

    private List<JsonNode> logOf(String requestId) {
        return node.output()
                .lines()
                .filter(line -> !line.startsWith("LabLedger is running"))
                .map(Json.MAPPER::readTree)
                .filter(line -> line.path("request_id").asString().equals(requestId))
                .toList();
    }

    private long submitted() {
        return ledger.sql("select count(*) from ledger.event where type = 'entry.submitted'")
                .query(Long.class)
                .single();
    }
}
