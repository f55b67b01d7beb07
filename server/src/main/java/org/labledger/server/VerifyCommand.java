package org.labledger.server;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.input.Bodies;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.input.UnicodeText;
import org.labledger.kernel.proof.Bundle;
import org.labledger.kernel.proof.Checkpoint;
import org.labledger.kernel.proof.NotProven;
import org.labledger.kernel.proof.SignedNote;
import org.labledger.kernel.proof.VerifierKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks an evidence bundle. It starts no server and opens no database. */
@Command(
        name = "verify",
        description =
                "Check an evidence bundle. Exits with 0 when it holds, 1 when it does not, and 2 when a file cannot be read.")
final class VerifyCommand implements Callable<Integer> {

    private static final long PROGRESS_EVERY = 10_000;
    private static final int MAX_NOTE_BYTES = 1024 * 1024;

    @Parameters(paramLabel = "BUNDLE", description = "A file from GET /api/evidence.")
    Path bundle = Path.of("");

    @Option(
            names = "--key",
            paramLabel = "KEY",
            description = "A verifier key that you kept, or the file that holds it.")
    @Nullable
    String key;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "An earlier checkpoint of the site that you kept.")
    @Nullable
    Path checkpoint;

    private final PrintStream out;
    private final PrintStream progress;

    VerifyCommand(PrintStream out, PrintStream progress) {
        this.out = out;
        this.progress = progress;
    }

    @Override
    public Integer call() {
        VerifierKey trusted;
        SignedNote earlier;
        try {
            trusted = key == null
                    ? null
                    : VerifierKey.parse(key.matches("[^+]+\\+\\p{XDigit}{8}\\+.*\\s*") ? key : text(Path.of(key)));
            earlier = checkpoint == null ? null : SignedNote.parse(text(checkpoint));
        } catch (IOException | NotProven | Refusal e) {
            return unreadable(e);
        }
        if (Files.isDirectory(bundle)) {
            return unreadable(new IOException(bundle + " is a folder."));
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(bundle))) {
            report(Bundle.verify(in, trusted, earlier, this::show), trusted, earlier);
            return 0;
        } catch (NotProven e) {
            out.println("NOT VERIFIED. " + e.getMessage());
            return 1;
        } catch (IOException e) {
            return unreadable(e);
        }
    }

    private void report(Bundle.Proven proven, @Nullable VerifierKey trusted, @Nullable SignedNote earlier) {
        out.println("Verified: " + proven.checkpoint().size() + " events of the site " + Refusal.quote(proven.site())
                + ", root " + proven.checkpoint().root());
        out.println("Signed by " + proven.key());
        if (proven.redacted() > 0) {
            out.println("Entries whose content was removed: " + proven.redacted()
                    + ". Hold the trail's purges and erasures against the lab's own records.");
        }
        if (trusted == null) {
            out.println(
                    "No --key was given, so anybody could have made this bundle. Compare that key with one that you kept.");
        }
        out.println(
                earlier == null
                        ? "No --checkpoint was given, so whoever holds the signing key could have rewritten the history."
                        : "The first " + Checkpoint.in(earlier).size()
                                + " events are those of the checkpoint that you kept.");
    }

    private void show(long done, long all) {
        if (done % PROGRESS_EVERY == 0 || done == all) {
            progress.println("Checked " + done + " of " + all + " events");
        }
    }

    private int unreadable(Exception e) {
        progress.println(
                "labledger: " + (e instanceof NoSuchFileException ? "there is no file " : "") + e.getMessage());
        return 2;
    }

    private static String text(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return UnicodeText.decode(file.toString(), Bodies.read(file.toString(), in, MAX_NOTE_BYTES));
        }
    }
}
