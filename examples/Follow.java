import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Prints the stream of events, one CloudEvent a line. It keeps the last id in a file, and goes on from there after a
 * broken connection or a restart.
 *
 * <pre>LABLEDGER_TOKEN=... java examples/Follow.java http://127.0.0.1:8080 last-id.txt 'type=run.released'</pre>
 */
public class Follow {

    private static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);

    public static void main(String[] args) throws Exception {
        String token = System.getenv("LABLEDGER_TOKEN");
        if (args.length < 2 || token == null) {
            fail("Usage: LABLEDGER_TOKEN=... java Follow.java SERVER ID_FILE [QUERY]");
        }
        URI stream = URI.create(args[0] + "/api/events/stream" + (args.length > 2 ? "?" + args[2] : ""));
        Path idFile = Path.of(args[1]);
        while (true) {
            try {
                follow(stream, token, idFile);
            } catch (IOException e) {
                System.err.println("Connecting again after " + e);
            }
            Thread.sleep(1000);
        }
    }

    private static void follow(URI stream, String token, Path idFile) throws IOException {
        HttpURLConnection http = (HttpURLConnection) stream.toURL().openConnection();
        http.setConnectTimeout(10_000);
        // The server sends heartbeats, so a long silence means that the connection is dead.
        http.setReadTimeout(30_000);
        http.setRequestProperty("Authorization", "Bearer " + token);
        if (Files.exists(idFile)) {
            http.setRequestProperty("Last-Event-ID", Files.readString(idFile).strip());
        }
        int status = http.getResponseCode();
        if (status >= 400 && status < 500 && status != 429) {
            fail("Refused with " + status + ". Check the token, its roles and sites, and the query.");
        }
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(http.getInputStream(), StandardCharsets.UTF_8))) {
            String id = null;
            String data = null;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith("id: ")) {
                    id = line.substring("id: ".length());
                } else if (line.startsWith("data: ")) {
                    data = line.substring("data: ".length());
                } else if (line.isEmpty() && id != null) {
                    // Only the empty line says that a message is whole. With after=latest, the first is an id alone.
                    if (data != null) {
                        handle(data);
                    }
                    save(id, idFile);
                    id = null;
                    data = null;
                }
            }
        }
    }

    /** A crash between this and the save repeats one event. To rule that out, store both in one transaction. */
    private static void handle(String event) {
        OUT.println(event);
        if (System.out.checkError()) {
            fail("Nobody reads the output any more.");
        }
    }

    private static void save(String id, Path idFile) {
        try {
            Path next = Files.writeString(Path.of(idFile + ".next"), id);
            Files.move(next, idFile, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            fail("The last id cannot be saved: " + e);
        }
    }

    private static void fail(String message) {
        System.err.println(message);
        System.exit(1);
    }
}
