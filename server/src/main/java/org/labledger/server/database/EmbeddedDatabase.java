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
    static final String PASSWORD_FILE = "database-password";
    /** Recovery after a crash replays the write-ahead log, which takes as long as it takes. */
    private static final Duration START_PATIENCE = Duration.ofMinutes(10);

    private final DataFolder folder;
    private final EmbeddedPostgres postgres;
    private final String password;

    private EmbeddedDatabase(DataFolder folder, EmbeddedPostgres postgres, String password) {
        this.folder = folder;
        this.postgres = postgres;
        this.password = password;
    }

    public static EmbeddedDatabase start(Path dataFolder) {
        if ("root".equals(System.getProperty("user.name")) && !LinuxUtils.isUnshareAvailable()) {
            throw new CannotStart(
                    "PostgreSQL does not run as root, and \"unshare -U\" is not allowed here. Start as another user, or set DB_AUDIT_HOST.");
        }
        DataFolder folder = DataFolder.claim(dataFolder);
        Path log = folder.path().resolve("postgres.log");
        try {
            Path cluster = folder.path().resolve("postgres");
            if (Files.exists(cluster) && !Files.exists(folder.path().resolve(PASSWORD_FILE))) {
                throw new CannotStart(
                        folder.path().resolve(PASSWORD_FILE) + " is missing. Restore it from your backup.");
            }
            String password = DataFolder.secret(folder.path(), PASSWORD_FILE);
            if (!Files.exists(cluster)) {
                initialise(folder, cluster, password, log);
            }
            return new EmbeddedDatabase(folder, launch(folder, cluster, password, log), password);
        } catch (IOException | SQLException | IllegalStateException e) {
            folder.close();
            throw new CannotStart("the embedded PostgreSQL did not start (see " + log + ")", e);
        } catch (CannotStart e) {
            folder.close();
            throw e;
        }
    }

    /** Builds the cluster aside and moves it into place whole, so that a start that is cut short leaves no half of one. */
    private static void initialise(DataFolder folder, Path cluster, String password, Path log)
            throws IOException, SQLException {
        Path draft = folder.path().resolve("postgres.new");
        LeftoverPostgres.clear(draft);
        FileSystemUtils.deleteRecursively(draft);
        try (EmbeddedPostgres first = launch(folder, draft, password, log);
                Connection connection = first.getPostgresDatabase().getConnection();
                Statement sql = connection.createStatement()) {
            sql.execute("create role " + NAME + " login password '" + password.replace("'", "''") + "'");
            sql.execute("create database " + NAME + " owner " + NAME);
        }
        LeftoverPostgres.clear(draft);
        DurableFile.moveIntoPlace(draft, cluster);
    }

    private static EmbeddedPostgres launch(DataFolder folder, Path cluster, String password, Path log)
            throws IOException {
        LeftoverPostgres.clear(cluster);
        ProcessBuilder.Redirect toLog = ProcessBuilder.Redirect.appendTo(log.toFile());
        return EmbeddedPostgres.builder()
                .setDataDirectory(cluster)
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
        return new DatabaseAddress(DatabaseAddress.url("localhost", postgres.getPort(), NAME), NAME, password);
    }

    @Override
    public void close() {
        try (folder) {
            postgres.close();
        } catch (IOException e) {
            LOG.warn("PostgreSQL did not stop cleanly; the next start will recover it", e);
        }
    }
}
