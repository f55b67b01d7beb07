package org.labledger.server.signin;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import java.time.Duration;
import org.labledger.kernel.input.Refusal;
import org.labledger.server.settings.Settings;
import org.springframework.stereotype.Component;

/** How often an account may ask, and how often an address may give a wrong password. Counted on each node by itself. */
@Component
class RateLimits {

    private static final int FAILURES_AT_ONCE = 30;

    private final Cache<String, Bucket> requests = buckets();
    private final Cache<String, Bucket> failures = buckets();
    private final int requestsPerSecond;

    RateLimits(Settings settings) {
        this.requestsPerSecond = settings.requestsPerSecond();
    }

    void countRequest(String username) {
        if (!requests.get(username, key -> bucket(requestsPerSecond, requestsPerSecond))
                .tryConsume(1)) {
            throw tooFrequent("This account may make " + requestsPerSecond + " requests a second.");
        }
    }

    boolean hasFewFailures(String address) {
        return failuresOf(address).getAvailableTokens() > 0;
    }

    /** A right password still passes, because many users can share one address. */
    void countFailure(String address) {
        if (!failuresOf(address).tryConsume(1)) {
            throw tooFrequent("Too many wrong passwords came from this address.");
        }
    }

    private Bucket failuresOf(String address) {
        return failures.get(address, key -> bucket(FAILURES_AT_ONCE, 1));
    }

    private static Bucket bucket(int capacity, int perSecond) {
        return Bucket.builder()
                .addLimit(limit -> limit.capacity(capacity).refillGreedy(perSecond, Duration.ofSeconds(1)))
                .build();
    }

    private static Cache<String, Bucket> buckets() {
        return Caffeine.newBuilder()
                .maximumSize(100_000)
                .expireAfterAccess(Duration.ofMinutes(10))
                .build();
    }

    private static Refusal tooFrequent(String cause) {
        return new Refusal(Refusal.Kind.TOO_FREQUENT, "too_many_requests", cause + " Wait a moment and try again.");
    }
}
