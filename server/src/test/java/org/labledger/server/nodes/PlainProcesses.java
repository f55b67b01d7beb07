package org.labledger.server.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import javax.sql.DataSource;
import kafka.server.KafkaConfig;
import org.labledger.kernel.json.Json;
import org.labledger.server.testing.JarProcess;
import org.labledger.server.testing.LocalKafka;
import org.labledger.server.testing.Nodes;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The compose file's services with no container engine. Every setting is the file's, except that a service's address
 * becomes a port on loopback, and a volume a folder.
 */
final class PlainProcesses implements AutoCloseable {

    private static final String LOOPBACK = "127.0.0.1";

    private final ComposeFile file;
    private final Path folder;
    private final Deque<AutoCloseable> running = new ArrayDeque<>();
    /** From a service's host and port, as its clients name them, to the port that stands for it. */
    private final Map<String, Integer> ports = new HashMap<>();

    PlainProcesses(ComposeFile file, Path folder) {
        this.file = file;
        this.folder = folder;
    }

    /** A server of its own, which asks for the password. Returns a superuser's way into the service's database. */
    DataSource postgres(String service) throws IOException {
        Map<String, String> settings = file.environment(service);
        Path password = Files.writeString(folder.resolve(service + ".password"), "superuser");
        EmbeddedPostgres server = EmbeddedPostgres.builder()
                .setServerConfig("fsync", "on")
                .setLocaleConfig("auth", "scram-sha-256")
                .setLocaleConfig("pwfile", password.toString())
                .setConnectConfig("password", "superuser")
                .start();
        running.push(server);
        JdbcClient sql = JdbcClient.create(server.getPostgresDatabase());
        sql.sql("create role %s login password '%s'"
                        .formatted(settings.get("POSTGRES_USER"), settings.get("POSTGRES_PASSWORD")))
                .update();
        sql.sql("create database %s owner %s".formatted(settings.get("POSTGRES_DB"), settings.get("POSTGRES_USER")))
                .update();
        ports.put(service + ":5432", server.getPort());
        return server.getDatabase("postgres", settings.get("POSTGRES_DB"), Map.of("password", "superuser"));
    }

    GreenMail mailCatcher(String service) {
        assertThat(file.service(service).path("image").asString()).contains("mailpit");
        GreenMail smtp = new GreenMail(new ServerSetup(0, LOOPBACK, ServerSetup.PROTOCOL_SMTP));
        smtp.start();
        running.push(smtp::stop);
        ports.put(service + ":1025", smtp.getSmtp().getPort());
        return smtp;
    }

    /** Kafka checks the service's settings, but the broker, which is not started yet, has the tests' own. */
    LocalKafka broker(String service) throws Exception {
        Properties settings = new Properties();
        file.environment(service)
                .forEach((name, value) -> settings.setProperty(
                        name.substring("KAFKA_".length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        value));
        KafkaConfig.fromProps(settings, false);
        assertThat(KafkaConfig.configDef().names()).containsAll(settings.stringPropertyNames());
        LocalKafka broker = new LocalKafka(volumeAt(service, settings.getProperty("log.dirs")));
        running.push(broker);
        for (String listener : settings.getProperty("advertised.listeners").split(",", -1)) {
            ports.put(
                    URI.create(listener).getAuthority(),
                    URI.create("//" + broker.address()).getPort());
        }
        return broker;
    }

    /** Starts the jar with the image's command, and does not wait for it. */
    JarProcess node(String service, Map<String, String> further) {
        Map<String, String> settings = file.environment(service);
        for (String prefix : List.of("DB_AUDIT_", "DB_VIEWS_", "LABLEDGER_SMTP_")) {
            settings.put(prefix + "PORT", portOf(settings.get(prefix + "HOST") + ":" + settings.get(prefix + "PORT")));
            settings.put(prefix + "HOST", LOOPBACK);
        }
        settings.computeIfPresent("LABLEDGER_KAFKA_BROKERS", (name, broker) -> LOOPBACK + ":" + portOf(broker));
        assertThat(settings.put("LABLEDGER_BIND", LOOPBACK))
                .as("a container must listen on all its addresses")
                .isEqualTo("0.0.0.0");
        settings.compute(
                "LABLEDGER_DATA_DIR", (name, path) -> volumeAt(service, path).toString());
        settings.putAll(further);
        List<String> command =
                Nodes.texts(Json.MAPPER.readTree(file.instructions("CMD").get(0)));
        JarProcess process = new JarProcess(folder, settings, command.toArray(String[]::new));
        running.push(process);
        return process;
    }

    /** The exit status of the image's health check. */
    int healthCheck(URI node) throws IOException, InterruptedException {
        assertThat(file.instructions("HEALTHCHECK").get(0)).endsWith("CMD [\"bash\", \"/opt/labledger/ready\"]");
        assertThat(file.instructions("COPY")).contains("--chmod=555 docker/ready /opt/labledger/ready");
        ProcessBuilder check =
                new ProcessBuilder("bash", ComposeFile.FOLDER.resolve("ready").toString());
        check.environment().put("LABLEDGER_PORT", Integer.toString(node.getPort()));
        return check.start().waitFor();
    }

    Path volumeAt(String service, String path) {
        return Nodes.texts(file.service(service).path("volumes")).stream()
                .map(mount -> mount.split(":"))
                .filter(mount -> mount[1].equals(path))
                .map(mount -> folder.resolve(mount[0]))
                .findFirst()
                .orElseThrow(() -> new AssertionError(path + " of " + service + " is on no volume"));
    }

    private String portOf(String address) {
        assertThat(ports).containsKey(address);
        return ports.get(address).toString();
    }

    @Override
    public void close() throws Exception {
        while (!running.isEmpty()) {
            running.pop().close();
        }
    }
}
