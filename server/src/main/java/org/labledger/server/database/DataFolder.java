package org.labledger.server.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.labledger.command.access.Passwords;
import org.labledger.kernel.ledger.DurableFile;
import org.labledger.server.settings.CannotStart;

/** The folder that holds the embedded database, readable by its owner alone and used by one server at a time. */
public final class DataFolder implements AutoCloseable {

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** The operating system frees the lock when the process ends, however it ends. */
    static DataFolder claim(Path path) {
        try {
            create(path);
            FileChannel lock =
                    FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new CannotStart(
                        "another LabLedger is using the data folder " + path + ". Stop it, or set LABLEDGER_DATA_DIR.");
            }
            return new DataFolder(path.toRealPath(), lock);
        } catch (IOException e) {
            throw unusable(path, e);
        }
    }

    /** The secret in a file of the folder. It is made, and forced to disk, when it is first asked for. */
    public static String secret(Path folder, String name) {
        Path file = folder.resolve(name);
        try {
            if (!Files.exists(file)) {
                create(folder);
                DurableFile.write(file, Passwords.generate(12).getBytes(StandardCharsets.US_ASCII));
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw unusable(folder, e);
        }
    }

    /** Creates the folders that are missing, so that nobody but the owner can enter them. */
    public static void createPrivate(Path... folders) {
        for (Path folder : folders) {
            try {
                create(folder);
            } catch (IOException e) {
                throw unusable(folder, e);
            }
        }
    }

    /** A folder inside this one that nobody but the owner can enter, whatever this one allows. */
    Path privateFolder(String name) throws IOException {
        create(path.resolve(name));
        return path.resolve(name);
    }

    Path path() {
        return path;
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void create(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        Files.createDirectories(folder);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }

    private static CannotStart unusable(Path path, IOException cause) {
        return new CannotStart("cannot write to the data folder " + path + " ("
                + cause.getClass().getSimpleName() + "). Set LABLEDGER_DATA_DIR to a folder of yours.");
    }
}
