import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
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
        String text = Files.readString(Path.of(args[1]));
        List<String> entries = text.lines().filter(line -> !line.isBlank()).toList();
        // The key comes from the content, so a second run on the same file uses the same keys as the first.
        String file = HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        for (int first = 0; first < entries.size(); first += BATCH) {
            List<String> batch = entries.subList(first, Math.min(first + BATCH, entries.size()));
            System.out.println(send(HttpRequest.newBuilder(URI.create(args[0] + "/api/audits"))
                    .timeout(Duration.ofSeconds(90))
                    .header("Authorization", "Bearer " + token)
                    .header("Content-Type", "application/x-ndjson")
                    .header("Idempotency-Key", file + "-" + first)
                    .POST(HttpRequest.BodyPublishers.ofString(String.join("\n", batch)))
                    .build()));
        }
    }

    /** With no answer, the batch may or may not be stored. The same key makes it safe to send it again. */
    private static String send(HttpRequest request) throws InterruptedException {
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
                    fail("Refused, and sending it again would not help: " + problem);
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
