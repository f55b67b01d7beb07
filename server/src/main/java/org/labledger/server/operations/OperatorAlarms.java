package org.labledger.server.operations;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.labledger.kernel.node.Alarms;
import org.labledger.query.export.Mailer;
import org.labledger.server.nodes.Membership;
import org.labledger.server.settings.OperatorSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Logs, counts and mails an alarm. The mail is not queued in the database, which may be what the alarm is about. */
@Component
class OperatorAlarms implements Alarms {

    private static final Logger LOG = LoggerFactory.getLogger(OperatorAlarms.class);
    private static final int MAILS_AN_HOUR = 20;
    private static final int TRIES = 10;
    private static final Duration FIRST_RETRY = Duration.ofSeconds(5);

    private final ScheduledExecutorService post =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "alarm-mail"));
    private final Cache<String, Boolean> mailed =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofHours(1)).build();
    private final Map<Kind, Counter> counts = new EnumMap<>(Kind.class);
    private final Mailer mailer;
    private final List<String> recipients;
    private final String node;

    OperatorAlarms(Mailer mailer, OperatorSettings settings, Membership membership, MeterRegistry registry) {
        this.mailer = mailer;
        this.recipients = settings.alarmTo();
        this.node = membership.self().name();
        for (Kind kind : Kind.values()) {
            counts.put(
                    kind,
                    Counter.builder("labledger.alarms")
                            .description("Alarms that this node has raised")
                            .tag("kind", kind.word())
                            .register(registry));
        }
    }

    @Override
    public synchronized void raise(Kind kind, String text) {
        LOG.atError().addKeyValue("alarm", kind.word()).log("ALARM: {}", text);
        Objects.requireNonNull(counts.get(kind)).increment();
        // Each kind has its own allowance, so that a flood of one cannot hide another.
        String prefix = kind + " ";
        if (!recipients.isEmpty()
                && mailed.asMap().keySet().stream()
                                .filter(key -> key.startsWith(prefix))
                                .count()
                        < MAILS_AN_HOUR
                && mailed.asMap().putIfAbsent(prefix + text, true) == null) {
            queue(
                    new Mailer.Mail(
                            "alarm-" + UUID.randomUUID(),
                            recipients,
                            "LabLedger alarm: " + kind.word(),
                            text + "\n\nRaised by the node " + node + ".\n"),
                    0);
        }
    }

    @PreDestroy
    synchronized void stop() {
        post.shutdownNow();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // send() throws nothing.
    private synchronized void queue(Mailer.Mail mail, int failures) {
        if (!post.isShutdown()) {
            post.schedule(
                    () -> send(mail, failures), FIRST_RETRY.toSeconds() * ((1L << failures) - 1), TimeUnit.SECONDS);
        }
    }

    private void send(Mailer.Mail mail, int failures) {
        try {
            mailer.send(mail);
        } catch (IOException | RuntimeException e) {
            LOG.warn("An alarm was not mailed: {}", Objects.toString(e.getCause(), e.toString()));
            if (failures + 1 < TRIES) {
                queue(mail, failures + 1);
            }
        }
    }
}
