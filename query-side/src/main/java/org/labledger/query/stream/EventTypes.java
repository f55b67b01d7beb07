package org.labledger.query.stream;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.ledger.EventCodec;

/** The public names of events. The version is that of what a consumer is given, however the event is stored. */
public final class EventTypes {

    /** Stands in the place of a submitted entry that was purged or erased. */
    static final String REDACTED = "entry.redacted";

    static final String SUBMITTED = "entry.submitted";

    private static final String PREFIX = "org.labledger.";
    private static final String VERSION = ".v1";

    private static final Set<String> NAMES =
            Stream.concat(EventCodec.typeNames().stream(), Stream.of(REDACTED)).collect(Collectors.toUnmodifiableSet());

    private static final Set<String> FOR_INTEGRATORS = NAMES.stream()
            .filter(name -> name.matches("(run|catalog|error_code)\\..*") || name.equals(SUBMITTED))
            .collect(Collectors.toUnmodifiableSet());

    private EventTypes() {}

    /** The short names, such as {@code run.released}. */
    public static Set<String> names() {
        return NAMES;
    }

    /** The short names of what an integrator gets. Of submitted entries, that is their own. */
    public static Set<String> forIntegrators() {
        return FOR_INTEGRATORS;
    }

    public static String typeOf(String name) {
        return PREFIX + name + VERSION;
    }

    /** The short names that filters select; all of them where there is no filter. */
    static Set<String> matching(List<String> filters) {
        return filters.isEmpty()
                ? NAMES
                : filters.stream()
                        .flatMap(list -> Arrays.stream(list.split(",", -1)))
                        .distinct()
                        .flatMap(filter -> matching(filter.strip()).stream())
                        .collect(Collectors.toUnmodifiableSet());
    }

    private static List<String> matching(String filter) {
        Predicate<String> fits = filter.endsWith(".*")
                ? name -> name.startsWith(filter.substring(0, filter.length() - 1))
                : filter::equals;
        List<String> names = NAMES.stream()
                .filter(name -> fits.test(name) || fits.test(typeOf(name)))
                .toList();
        if (names.isEmpty()) {
            throw Refusal.malformed(
                    "invalid_parameter",
                    "type is " + Refusal.quote(filter) + ", which no event has. Write it as " + typeOf("run.released")
                            + ", run.released or run.*");
        }
        return names;
    }
}
