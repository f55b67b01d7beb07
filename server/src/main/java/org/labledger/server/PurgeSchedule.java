package org.labledger.server;

import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.Schedules;
import java.time.Duration;
import org.labledger.command.retention.Removals;
import org.labledger.kernel.access.KnownSites;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Purges are the command side's and the workers are the query side's, so they are joined here. */
@Configuration(proxyBeanMethods = false)
class PurgeSchedule {

    @Bean
    RecurringTask<Void> purgeEntries(KnownSites sites, Removals removals) {
        return Tasks.recurring("purge-entries", Schedules.fixedDelay(Duration.ofDays(1)))
                .execute((task, context) -> sites.all().forEach(site -> removals.purgeIfOn(site.name())));
    }
}
