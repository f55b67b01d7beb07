import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Submits a file of audit entries, one JSON object a line. Each is stored once, however often a request or the whole
 * program is repeated.
 *
 * <pre>LABLEDGER_TOKEN=... java examples/Submit.java http://127.0.0.1:8080 examples/entries.ndjson</pre>
 */
public class Submit {

    private static final int BATCH = 500;
    private static final int ATTEMPTS = 10;
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    public static void main(String[] args) throws Exception {
        String token = System.getenv("LABLEDGER_TOKEN");
        if (args.length != 2 || token == null) {
            fail("Usage: LABLEDGER_TOKEN=... java Submit.java SERVER FILE");
        }
        List<String> entries = read(Path.of(args[1]));
        String key = "";
        for (int first = 0; first < entries.size(); first += BATCH) {
            List<String> batch = entries.subList(first, Math.min(first + BATCH, entries.size()));
            String body = String.join("\n", batch);
            // A key stands for the file up to the end of its batch, so mending a later line does not change it.
            key = sha256(key + body);
            HttpRequest request = HttpRequest.newBuilder(URI.create(args[0] + "/api/audits"))
                    .timeout(Duration.ofSeconds(90))
                    .header("Authorization", "Bearer " + token)
                    .header("Content-Type", "application/x-ndjson")
                    .header("Idempotency-Key", key)
                    .POST(HttpRequest.BodyPublishers.ofString(body))
                    .build();
            System.out.println(send(request, "The batch that begins with entry " + (first + 1)));
        }
    }

    private static List<String> read(Path file) {
        try {
            // Windows may put a byte-order mark first.
            String text = Files.readString(file).replaceFirst("^\uFEFF", "");
            return text.lines().filter(line -> !line.isBlank()).toList();
        } catch (IOException e) {
            fail(file + " cannot be read as UTF-8 text: " + e);
            return List.of();
        }
    }

    private static String sha256(String text) throws NoSuchAlgorithmException {
        return HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** With no answer, the batch may or may not be stored. The same key makes it safe to send it again. */
    private static String send(HttpRequest request, String what) throws InterruptedException {
        for (int attempt = 1; ; attempt++) {
            long pause = 100L << attempt;
            String problem;
            try {
                HttpResponse<String> answer = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
                if (answer.statusCode() == 201) {
                    return answer.body();
                }
                problem = answer.statusCode() + " " + answer.body();
                if (answer.statusCode() != 429 && answer.statusCode() < 500) {
                    fail(what + " was refused. Mend it and run this again: " + problem);
                }
                String seconds = answer.headers().firstValue("Retry-After").orElse("");
                pause = Math.max(pause, seconds.matches("\\d{1,4}") ? 1000 * Long.parseLong(seconds) : 0);
            } catch (IOException e) {
                problem = e.toString();
            }
            if (attempt == ATTEMPTS) {
                fail("Giving up. It is safe to run this again on the same file: " + problem);
            }
            System.err.println("Trying again after " + problem);
            Thread.sleep(pause + ThreadLocalRandom.current().nextLong(pause / 4));
        }
    }

    private static void fail(String message) {
        System.err.println(message);
        System.exit(1);
    }
}
