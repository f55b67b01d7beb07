package org.labledger.server.database;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * Clears up after a server that was killed. Its PostgreSQL may still be running, or may have left a lock file whose
 * process id now belongs to something else. The caller holds the data folder's lock, so no live server is using it.
 */
final class LeftoverPostgres {

    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private LeftoverPostgres() {}

    static void clear(Path cluster) throws IOException {
        Path pidFile = cluster.resolve("postmaster.pid");
        if (!Files.exists(pidFile)) {
            return;
        }
        Optional<ProcessHandle> postmaster = new String(Files.readAllBytes(pidFile), StandardCharsets.ISO_8859_1)
                .lines()
                .findFirst()
                .filter(line -> line.matches("\\d{1,18}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(process -> serves(process, cluster));
        if (postmaster.isPresent()) {
            stop(postmaster.get(), cluster);
        }
        Files.deleteIfExists(pidFile);
    }

    /** Whether this is the PostgreSQL of this very folder. A process that has ended has no command line. */
    private static boolean serves(ProcessHandle process, Path cluster) {
        if (!process.info().command().orElse("").matches(".*[/\\\\]postgres(\\.exe)?( \\(deleted\\))?")) {
            return false;
        }
        Path workingFolder = Path.of("/proc", Long.toString(process.pid()), "cwd");
        try {
            return Files.isSameFile(workingFolder, cluster);
        } catch (IOException noProcFileSystem) {
            return process.info()
                    .commandLine()
                    .map(line -> line.contains(cluster.toString()))
                    .orElse(true);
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
