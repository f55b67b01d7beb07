package org.labledger.server.database;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * Clears up after a server that was killed. Its PostgreSQL may still be running, or may have left a lock file whose
 * process id now belongs to something else. The caller holds the data folder's lock, so no live server is using it.
 */
final class LeftoverPostgres {

    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private static final String PID_FILE = "postmaster.pid";

    private LeftoverPostgres() {}

    static void clear(Path cluster) throws IOException {
        Optional<ProcessHandle> postmaster = postmaster(cluster);
        if (postmaster.isPresent()) {
            stop(postmaster.get(), cluster);
        }
        // A new PostgreSQL refuses to start while a child of one that was killed is still there.
        for (ProcessHandle orphan : ProcessHandle.allProcesses()
                .filter(process ->
                        isPostgres(process) && worksIn(process, cluster).orElse(false))
                .toList()) {
            stop(orphan, cluster);
        }
        Files.deleteIfExists(cluster.resolve(PID_FILE));
    }

    /** The first process of the folder's PostgreSQL, if it runs. */
    static Optional<ProcessHandle> postmaster(Path cluster) throws IOException {
        try {
            return Files.readString(cluster.resolve(PID_FILE), StandardCharsets.ISO_8859_1)
                    .lines()
                    .findFirst()
                    .filter(line -> line.matches("\\d{1,18}"))
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                    .filter(process -> serves(process, cluster));
        } catch (NoSuchFileException stopped) {
            return Optional.empty();
        }
    }

    /** Whether this is the PostgreSQL of this very folder. A process that has ended has no command line. */
    private static boolean serves(ProcessHandle process, Path cluster) {
        return isPostgres(process)
                && worksIn(process, cluster)
                        .or(() -> process.info().commandLine().map(line -> line.contains(cluster.toString())))
                        .orElse(true);
    }

    private static boolean isPostgres(ProcessHandle process) {
        return process.info().command().orElse("").matches(".*[/\\\\]postgres(\\.exe)?( \\(deleted\\))?");
    }

    /** Empty where there is no proc file system to tell. */
    private static Optional<Boolean> worksIn(ProcessHandle process, Path cluster) {
        try {
            return Optional.of(Files.isSameFile(Path.of("/proc", Long.toString(process.pid()), "cwd"), cluster));
        } catch (IOException unknown) {
            return Optional.empty();
        }
    }

    private static void stop(ProcessHandle postmaster, Path cluster) throws IOException {
        // The signal asks PostgreSQL to stop once its sessions have ended; its children are told to end them.
        postmaster.destroy();
        postmaster.children().forEach(ProcessHandle::destroy);
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (postmaster.isAlive() && serves(postmaster, cluster)) {
            if (System.nanoTime() > deadline) {
                throw new IOException("the earlier PostgreSQL, process " + postmaster.pid() + ", does not stop");
            }
            try {
                Thread.sleep(50);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IOException("interrupted", e);
            }
        }
    }
}
