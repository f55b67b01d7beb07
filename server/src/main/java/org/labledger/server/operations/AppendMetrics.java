package org.labledger.server.operations;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.labledger.kernel.node.AppendMeter;
import org.springframework.stereotype.Component;

@Component
class AppendMetrics implements AppendMeter {

    private final Counter appended;
    private final Timer latency;

    AppendMetrics(MeterRegistry registry) {
        appended = Counter.builder("labledger.appended.events")
                .description("Events that this node has committed")
                .register(registry);
        latency = Timer.builder("labledger.append")
                .description("From asking for the append lock until the commit is on disk")
                .serviceLevelObjectives(LongStream.of(1, 2, 5, 10, 25, 50, 100, 250, 500, 1000, 2500, 10_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(registry);
    }

    @Override
    public void appended(int events, long nanos) {
        appended.increment(events);
        latency.record(nanos, TimeUnit.NANOSECONDS);
    }
}
