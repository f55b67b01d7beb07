package org.labledger.query.proof;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;

/** A folder whose files are replaced whole and durably, by one thread of one node at a time. */
final class SafeFolder {

    /** Work on the folder's files. */
    interface Work<R> {
        R run() throws IOException;
    }

    private final Path path;

    SafeFolder(Path path) {
        this.path = path;
    }

    synchronized <R> R locked(Work<R> work) {
        try (FileChannel lock = FileChannel.open(
                Files.createDirectories(path).resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            return work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Optional<String> read(String name) throws IOException {
        return Files.exists(path.resolve(name)) ? Optional.of(Files.readString(path.resolve(name))) : Optional.empty();
    }

    /** The file is readable by its owner alone. */
    void write(String name, String text) throws IOException {
        Path file = path.resolve(name);
        Path draft = Files.createTempFile(
                Files.createDirectories(Objects.requireNonNull(file.getParent())), "draft", ".tmp");
        Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel entries = FileChannel.open(file.getParent())) {
                entries.force(true);
            }
        }
    }
}
