package org.labledger.bench.rig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;

/** The built jar on its embedded PostgreSQL, in a new folder that is deleted afterwards. */
public final class Installation implements AutoCloseable {

    public static final String SMALL_HEAP = "-Xmx256m";

    private static final String PASSWORD = UUID.randomUUID().toString();
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Path folder;
    private final int port = freePort();
    private final Thread onInterrupt = new Thread(this::remove);
    private final ProcessBuilder launch;
    private volatile @Nullable Process process;

    /** Nothing runs until {@link #start}. */
    public Installation(Path parent, List<String> javaArguments) throws IOException {
        folder = Files.createTempDirectory(Files.createDirectories(parent.toAbsolutePath()), "labledger-");
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        Stream.ofNullable(System.getenv("JAVA_OPTS"))
                .flatMap(Pattern.compile("\\s+")::splitAsStream)
                .filter(word -> !word.isEmpty())
                .forEach(command::add);
        // A killed server cannot tidy up after itself.
        command.add("-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp")));
        command.addAll(javaArguments);
        command.add("serve");
        launch = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log().toFile()));
        // The caller's own settings could name a real database or mail server.
        launch.environment().keySet().removeIf(name -> name.matches("(LABLEDGER|DB|SPRING)_.*"));
        set("LABLEDGER_PORT", port);
        set("LABLEDGER_DATA_DIR", data());
        set("LABLEDGER_ADMIN_PASSWORD", PASSWORD);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    public static String jar() {
        return Objects.requireNonNull(System.getProperty("labledger.jar"), "Start this with ./labledger");
    }

    public static int freePort() {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void set(String variable, Object value) {
        launch.environment().put(variable, value.toString());
    }

    public Path folder() {
        return folder;
    }

    public Path data() {
        return folder.resolve("data");
    }

    public Path log() {
        return folder.resolve("server.log");
    }

    public void start() throws IOException {
        process = launch.start();
        awaitReady();
    }

    public void awaitReady() {
        Wait.until("readiness", PATIENCE, () -> {
            if (!running().isAlive()) {
                throw new IllegalStateException("The server has ended:\n" + read(log()));
            }
            return new Api(port, "")
                            .send("GET", "/actuator/health/readiness", null)
                            .status()
                    == 200;
        });
    }

    /** A token of the first admin. */
    public Api admin() {
        return tokenOf("admin");
    }

    /** Creates a user, and gives their token. */
    public Api user(Api admin, String role, List<String> sites) {
        admin.post(
                "/api/users",
                Map.of(
                        "username",
                        role,
                        "password",
                        PASSWORD,
                        "email",
                        role + "@lab.example",
                        "roles",
                        List.of(role),
                        "sites",
                        sites));
        return tokenOf(role);
    }

    /** The embedded database, for the user that the server has. Its port changes when the server starts again. */
    public DriverManagerDataSource database() {
        return new DriverManagerDataSource(
                "jdbc:postgresql://127.0.0.1:" + lockFile().get(3) + "/labledger?reWriteBatchedInserts=true",
                "labledger",
                read(data().resolve("database-password")).strip());
    }

    /** Writes out what PostgreSQL has in memory, which the server's user may not ask for. */
    public void checkpoint() {
        DriverManagerDataSource superuser = database();
        superuser.setUsername("postgres");
        JdbcClient.create(superuser).sql("checkpoint").update();
    }

    /** The first process of the embedded PostgreSQL, if it runs. */
    public Optional<ProcessHandle> postmaster() {
        Path cluster = data().resolve("postgres");
        if (!Files.exists(cluster.resolve("postmaster.pid"))) {
            return Optional.empty();
        }
        // A lock file that was left behind can name a process that is not ours.
        return lockFile().stream()
                .findFirst()
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(found -> found.info()
                        .command()
                        .orElse("")
                        .contains(folder.getFileName().toString()));
    }

    /** The processor time of the server so far. */
    public Duration serverTime() {
        return running().info().totalCpuDuration().orElse(Duration.ZERO);
    }

    /** The processor time of PostgreSQL's present processes. */
    public Duration databaseTime() {
        return postmaster().stream()
                .flatMap(ProcessHandle::children)
                .flatMap(child -> child.info().totalCpuDuration().stream())
                .reduce(Duration.ZERO, Duration::plus);
    }

    /** kill -9. */
    public void kill() {
        running().destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
        remove();
    }

    /** SIGTERM, and kill -9 if that takes more than a minute. */
    public void stop() {
        Process last = process;
        if (last != null) {
            last.destroy();
            last.onExit().completeOnTimeout(last, 1, TimeUnit.MINUTES).join().destroyForcibly();
        }
    }

    private void remove() {
        stop();
        postmaster()
                .ifPresent(left -> Stream.concat(Stream.of(left), left.children())
                        .toList()
                        .forEach(ProcessHandle::destroyForcibly));
        FileSystemUtils.deleteRecursively(folder.toFile());
    }

    private Api tokenOf(String username) {
        String basic = Base64.getEncoder().encodeToString((username + ":" + PASSWORD).getBytes(StandardCharsets.UTF_8));
        return new Api(
                port,
                "Bearer "
                        + new Api(port, "Basic " + basic)
                                .post("/api/tokens", Map.of())
                                .path("token")
                                .asString());
    }

    private Process running() {
        return Objects.requireNonNull(process, "The server was not started");
    }

    private List<String> lockFile() {
        return read(data().resolve("postgres/postmaster.pid")).lines().toList();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
