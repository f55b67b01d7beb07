package org.labledger.query.proof;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.labledger.kernel.ledger.DurableFile;

/** A folder whose files are replaced whole and durably, by one thread of one node at a time. */
final class SafeFolder {

    /** Work on the folder's files. */
    interface Work<R> {
        R run() throws IOException;
    }

    private final Path path;
    private final String lockName;

    /** The owner names the lock, so that two of them can share a folder. */
    SafeFolder(Path path, String owner) {
        this.lockName = owner + ".lock";
        this.path = path;
    }

    synchronized <R> R locked(Work<R> work) {
        try (FileChannel lock = FileChannel.open(
                Files.createDirectories(path).resolve(lockName), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            return work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Optional<String> read(String name) throws IOException {
        return Files.exists(path.resolve(name)) ? Optional.of(Files.readString(path.resolve(name))) : Optional.empty();
    }

    void write(String name, String text) throws IOException {
        DurableFile.write(path.resolve(name), text.getBytes(StandardCharsets.UTF_8));
    }

    boolean delete(String name) throws IOException {
        return Files.deleteIfExists(path.resolve(name));
    }

    /** The names of the subfolders that hold a file. */
    List<String> foldersWith(String file) throws IOException {
        try (Stream<Path> children = Files.list(path)) {
            return children.filter(child -> Files.exists(Path.of(child + file)))
                    .map(child -> child.getFileName().toString())
                    .toList();
        }
    }
}
