package org.labledger.command.submission;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.input.Bodies;

/**
 * A request's body, taken off the network before any memory is set aside for it, so that a slow sender holds up nobody
 * else. A large one waits in a file that only we can read, and that is gone when it is closed.
 */
final class SpooledBody implements AutoCloseable {

    private static final String WHAT = "The body";
    private static final int PIECE = 128 * 1024;
    /** What an entry takes in memory beyond its own text, until it is committed. */
    private static final int BYTES_PER_ENTRY = 1024;

    private byte[] only = new byte[0];
    private @Nullable FileChannel file;
    private long size;
    private long objects;

    void fill(InputStream body) throws IOException {
        for (byte[] piece = Bodies.upTo(WHAT, body, PIECE); piece.length > 0; piece = Bodies.upTo(WHAT, body, PIECE)) {
            size += piece.length;
            if (size > EntryReader.MAX_BODY_BYTES) {
                throw Bodies.tooLarge(WHAT, EntryReader.MAX_BODY_BYTES);
            }
            for (byte each : piece) {
                objects += each == '{' ? 1 : 0;
            }
            if (size < PIECE) {
                only = piece;
                return;
            }
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("labledger", ".body"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            Channels.newOutputStream(file).write(piece);
        }
    }

    /** At least as much memory as the body's entries will take. */
    long cost() {
        return size + objects * BYTES_PER_ENTRY;
    }

    byte[] bytes() {
        try {
            return file == null
                    ? only
                    : Channels.newInputStream(file.position(0)).readNBytes((int) size);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
