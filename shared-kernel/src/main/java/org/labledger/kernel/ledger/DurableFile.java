package org.labledger.kernel.ledger;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Writes a file that lies beside the ledger, so that after a crash it is either all there or as it was. */
public final class DurableFile {

    private DurableFile() {}

    /** The file is readable by its owner alone. */
    public static void write(Path file, byte[] content) throws IOException {
        Path folder = Files.createDirectories(
                Objects.requireNonNull(file.toAbsolutePath().getParent()));
        Path draft = Files.createTempFile(folder, "draft", ".tmp");
        Files.write(draft, content, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        moveIntoPlace(draft, file);
    }

    /** Renames a file or a folder, and forces the new name to disk. */
    public static void moveIntoPlace(Path draft, Path place) throws IOException {
        Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE);
        if (place.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel names = FileChannel.open(place.toAbsolutePath().getParent())) {
                names.force(true);
            }
        }
    }
}
