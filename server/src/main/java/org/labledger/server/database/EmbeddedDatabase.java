package org.labledger.server.database;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.stream.Stream;
import org.labledger.kernel.ledger.DurableFile;
import org.labledger.server.settings.CannotStart;
import org.labledger.server.settings.DatabaseAddress;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** A PostgreSQL server of our own in the data folder: durable, on loopback, and closed to anybody without its password. */
public final class EmbeddedDatabase implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
    private static final String NAME = "labledger";
    private static final String CLUSTER = "postgres";
    private static final String LOG_FILE = "postgres.log";
    static final String PASSWORD_FILE = "database-password";
    /** Recovery after a crash replays the write-ahead log, which takes as long as it takes. */
    private static final Duration START_PATIENCE = Duration.ofMinutes(10);

    private static final long WATCH_MILLISECONDS = 500;

    private final DataFolder folder;
    private final String password;
    private final int port;
    private final Thread watch = new Thread(this::keepRunning, "database-watch");
    private EmbeddedPostgres postgres;
    private boolean closed;

    private EmbeddedDatabase(DataFolder folder, EmbeddedPostgres postgres, String password) {
        this.folder = folder;
        this.postgres = postgres;
        this.password = password;
        this.port = postgres.getPort();
        watch.setDaemon(true);
    }

    public static EmbeddedDatabase start(Path dataFolder) {
        if ("root".equals(System.getProperty("user.name")) && !LinuxUtils.isUnshareAvailable()) {
            throw new CannotStart(
                    "PostgreSQL does not run as root, and \"unshare -U\" is not allowed here. Start as another user, or set DB_AUDIT_HOST.");
        }
        DataFolder folder = DataFolder.claim(dataFolder);
        Path log = folder.path().resolve(LOG_FILE);
        try {
            Path cluster = folder.path().resolve(CLUSTER);
            if (Files.exists(cluster) && !Files.exists(folder.path().resolve(PASSWORD_FILE))) {
                throw new CannotStart(
                        folder.path().resolve(PASSWORD_FILE) + " is missing. Restore it from your backup.");
            }
            String password = DataFolder.secret(folder.path(), PASSWORD_FILE);
            if (!Files.exists(cluster)) {
                initialise(folder, cluster, password);
            }
            EmbeddedDatabase database = new EmbeddedDatabase(folder, launch(folder, cluster, password, 0), password);
            database.watch.start();
            return database;
        } catch (IOException | SQLException | IllegalStateException e) {
            folder.close();
            throw new CannotStart("the embedded PostgreSQL did not start (see " + log + ")", e);
        } catch (CannotStart e) {
            folder.close();
            throw e;
        }
    }

    /** Builds the cluster aside and moves it into place whole, so that a start that is cut short leaves no half of one. */
    private static void initialise(DataFolder folder, Path cluster, String password) throws IOException, SQLException {
        Path draft = folder.path().resolve("postgres.new");
        LeftoverPostgres.clear(draft);
        FileSystemUtils.deleteRecursively(draft);
        try (EmbeddedPostgres first = launch(folder, draft, password, 0);
                Connection connection = first.getPostgresDatabase().getConnection();
                Statement sql = connection.createStatement()) {
            sql.execute("create role " + NAME + " login password '" + password.replace("'", "''") + "'");
            sql.execute("create database " + NAME + " owner " + NAME);
        }
        LeftoverPostgres.clear(draft);
        DurableFile.moveIntoPlace(draft, cluster);
    }

    /** The port 0 picks a free one. */
    private static EmbeddedPostgres launch(DataFolder folder, Path cluster, String password, int port)
            throws IOException {
        LeftoverPostgres.clear(cluster);
        ProcessBuilder.Redirect toLog =
                ProcessBuilder.Redirect.appendTo(folder.path().resolve(LOG_FILE).toFile());
        return EmbeddedPostgres.builder()
                .setDataDirectory(cluster)
                .setPort(port)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setOverrideWorkingDirectory(binaries(folder).toFile())
                .setOutputRedirector(toLog)
                .setErrorRedirector(toLog)
                .setPGStartupWait(START_PATIENCE)
                // The library passes these to initdb after its own "-A trust", so there is never a moment without a
                // password.
                .setLocaleConfig("auth", "scram-sha-256")
                .setLocaleConfig("pwfile", folder.path().resolve(PASSWORD_FILE).toString())
                .setLocaleConfig("locale", "C")
                .setConnectConfig("password", password)
                // The library's defaults are for tests, and turn the first two off.
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "localhost")
                .setServerConfig("unix_socket_directories", "")
                .setServerConfig("max_connections", "100")
                .setServerConfig("log_checkpoints", "off")
                .setServerConfig("jit", "off")
                // PostgreSQL's defaults are for a far smaller machine with a spinning disk. Memory is taken only when
                // it is used.
                .setServerConfig("shared_buffers", "512MB")
                .setServerConfig("work_mem", "16MB")
                .setServerConfig("max_wal_size", "2GB")
                .setServerConfig("random_page_cost", "1.1")
                .start();
    }

    /** The library takes a half-written program for a whole one, so an unpacking that was cut short is thrown away. */
    private static Path binaries(DataFolder folder) throws IOException {
        Path binaries = Files.createDirectories(folder.privateFolder("runtime").resolve("postgres"));
        try (Stream<Path> versions = Files.list(binaries)) {
            for (Path version : versions.filter(unpacked -> !Files.exists(unpacked.resolve(".exists")))
                    .toList()) {
                FileSystemUtils.deleteRecursively(version);
            }
        }
        return binaries;
    }

    public DatabaseAddress address() {
        return new DatabaseAddress(DatabaseAddress.url("localhost", port, NAME), NAME, password);
    }

    /** Nobody else would start PostgreSQL again after it was killed, for instance for want of memory. */
    private synchronized void keepRunning() {
        Path cluster = folder.path().resolve(CLUSTER);
        try {
            for (wait(WATCH_MILLISECONDS); !closed; wait(WATCH_MILLISECONDS)) {
                restartIfEnded(cluster);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void restartIfEnded(Path cluster) {
        try {
            if (LeftoverPostgres.postmaster(cluster).isEmpty()) {
                LOG.error("The embedded PostgreSQL has ended, and is being started again");
                // So that the library does not signal a process id that may be another's by now.
                LeftoverPostgres.clear(cluster);
                postgres.close();
                postgres = launch(folder, cluster, password, port);
            }
        } catch (IOException | IllegalStateException e) {
            LOG.error("The embedded PostgreSQL did not start again", e);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        try (folder) {
            postgres.close();
        } catch (IOException e) {
            LOG.warn("PostgreSQL did not stop cleanly; the next start will recover it", e);
        }
    }
}
