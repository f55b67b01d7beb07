package org.labledger.server;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.labledger.server.testing.Client;
import picocli.CommandLine;

/** Somebody who keeps a key and a checkpoint in a folder, and runs {@code labledger verify} there. */
public record Auditor(Client client, Path folder) {

    /** The exit status, and all that was printed. */
    public record Verdict(int status, String output) {}

    public Auditor keepKeyAndCheckpoint() {
        save("key", client.get("/api/checkpoint-key").bytes());
        save("checkpoint", client.get("/api/checkpoint").bytes());
        return this;
    }

    public Verdict verifyFreshBundle() {
        return verify(client.get("/api/evidence").bytes());
    }

    public Verdict verify(byte[] bundle) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        PrintStream printer = new PrintStream(output, true, StandardCharsets.UTF_8);
        int status = new CommandLine(new VerifyCommand(printer, printer))
                .execute(
                        save("bundle", bundle).toString(),
                        "--key",
                        folder.resolve("key").toString(),
                        "--checkpoint",
                        folder.resolve("checkpoint").toString());
        return new Verdict(status, output.toString(StandardCharsets.UTF_8));
    }

    public Path save(String name, byte[] content) {
        try {
            return Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
