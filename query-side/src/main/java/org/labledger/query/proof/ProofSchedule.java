package org.labledger.query.proof;

import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.Schedule;
import com.github.kagkarlsson.scheduler.task.schedule.Schedules;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import org.labledger.kernel.access.KnownSites;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.ledger.Origin;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What is done for every site without being asked, by one node at a time. */
@Configuration(proxyBeanMethods = false)
class ProofSchedule {

    private static final Logger LOG = LoggerFactory.getLogger(ProofSchedule.class);

    @Bean
    RecurringTask<Void> writeCheckpoints(ProofSettings settings, KnownSites sites, Checkpoints checkpoints) {
        return Tasks.recurring("write-checkpoints", Schedules.fixedDelay(settings.checkpointEvery()))
                .execute((task, context) -> forEach(sites, site -> checkpoints.sign(site.name())));
    }

    @Bean
    RecurringTask<Void> verifyLedger(ProofSettings settings, KnownSites sites, LiveCheck check) {
        // A new installation has nothing to verify, so the first check comes after one interval.
        return Tasks.recurring("verify-ledger", new AfterEachInterval(settings.verifyEvery()))
                .execute((task, context) ->
                        forEach(sites, site -> check.run(site, Origin.server("Scheduled verification"))));
    }

    private static void forEach(KnownSites sites, Consumer<Site> work) {
        for (Site site : sites.all()) {
            try {
                work.accept(site);
            } catch (RuntimeException e) {
                LOG.error("Scheduled work for the site {} failed: {}", site.name(), e.getMessage());
            }
        }
    }

    private record AfterEachInterval(Duration interval) implements Schedule {

        @Override
        public Instant getNextExecutionTime(ExecutionComplete last) {
            return last.getTimeDone().plus(interval);
        }

        @Override
        public boolean isDeterministic() {
            return false;
        }
    }
}
