package org.labledger.server.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.springframework.util.FileSystemUtils;

/** The built jar, unpacked once for all tests and with its classes archived, so that a process starts much sooner. */
final class UnpackedJar {

    static final Path BUILT = Path.of("target", "labledger.jar").toAbsolutePath();
    private static final Path FOLDER = Path.of("target", "unpacked").toAbsolutePath();
    private static final Path JAR = FOLDER.resolve("app/labledger.jar");
    private static final Path CLASSES = FOLDER.resolve("classes.jsa");

    private UnpackedJar() {}

    /** What to give java in order to run it. */
    static synchronized List<String> options() {
        try (FileChannel lock = FileChannel.open(
                Path.of("target", "unpacked.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!Files.exists(CLASSES)
                    || Files.getLastModifiedTime(CLASSES).compareTo(Files.getLastModifiedTime(BUILT)) < 0) {
                unpack();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.of("-XX:SharedArchiveFile=" + CLASSES, "-jar", JAR.toString());
    }

    /** Lends a data folder that is in use, or about to be, PostgreSQL's programs, which take seconds to unpack. */
    static void lendPostgres(Path dataFolder) {
        try {
            if (!Files.exists(dataFolder.resolve("runtime"))) {
                Files.createSymbolicLink(
                        Files.createDirectories(dataFolder).resolve("runtime"),
                        FOLDER.resolve("labledger-data/runtime"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void unpack() throws IOException {
        FileSystemUtils.deleteRecursively(FOLDER);
        Files.createDirectories(FOLDER);
        run(List.of("-Djarmode=tools", "-jar", BUILT.toString()), "extract", "--destination", "app");
        // This command starts a whole server and ends by itself.
        run(
                List.of("-XX:ArchiveClassesAtExit=" + CLASSES, "-Xlog:disable", "-jar", JAR.toString()),
                "reset-password",
                "admin");
    }

    private static void run(List<String> options, String... arguments) {
        try (JarProcess process = new JarProcess(List.of(), options, FOLDER, Map.of(), arguments)) {
            assertThat(process.awaitExit()).as(process::output).isZero();
        }
    }
}
