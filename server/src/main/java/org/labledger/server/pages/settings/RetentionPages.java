package org.labledger.server.pages.settings;

import java.time.Period;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.labledger.command.retention.Policies;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.retention.RetentionPolicy;
import org.labledger.server.pages.frame.Frame;
import org.labledger.server.pages.frame.Html;
import org.labledger.server.pages.frame.Words;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.View;

/** How long the trail is kept. */
@Controller
@RequestMapping("/settings")
public class RetentionPages {
    public record Keeping(Frame frame, RetentionPolicy policy) {
        /** P7Y as "7 years". */
        public static String inWords(String keep) {
            if (keep.equals(RetentionPolicy.FOREVER)) {
                return "For ever";
            }
            Period period = Period.parse(keep);
            return period.isZero()
                    ? "Not kept"
                    : Stream.of(
                                    Words.count(period.getYears(), "year", "years"),
                                    Words.count(period.getMonths(), "month", "months"),
                                    Words.count(period.getDays(), "day", "days"))
                            .filter(part -> !part.startsWith("0 "))
                            .collect(Collectors.joining(", "));
        }
    }

    private final Policies policies;

    RetentionPages(Policies policies) {
        this.policies = policies;
    }

    @GetMapping("/retention")
    @Needs(Permission.READ_TRAIL)
    View showRetention(Frame frame) {
        return new Html(
                "settings/retention", new Keeping(frame, policies.of(frame.lab().name())));
    }
}
