package org.labledger.bench.data;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the trail: the entries with some numbers, in order of time from the start of 2024. Any user
 * works at any site. An action belongs to one area and has one change type. Each specimen is changed ten times.
 *
 * @param earlier how many entries come before the first on its way through the two years
 * @param inTwoYears how many entries that way has
 */
public record Trail(int first, int size, int earlier, int inTwoYears) {

    public static final int FULL_SIZE = 5_000_000;

    public static final List<String> SITES =
            IntStream.range(0, 8).mapToObj(n -> "site-" + n).toList();
    public static final LocalDate START = LocalDate.of(2024, 1, 1);
    public static final int DAYS = 731;
    public static final int BATCH = 500;

    /** A changed field, and a word, that the entries numbered 0, 50, … 4,950 have and no others. */
    public static final String RARE_FIELD = "recall";

    public static final String RARE_WORD = "haemolysed";

    private static final int USERS = 50;
    private static final int AREAS = 12;
    private static final int ACTIONS = 40;
    private static final int OPEN_SPECIMENS = 5000;
    private static final int CHANGES_EACH = 10;
    private static final List<String> CHANGE_TYPES = List.of("create", "update", "verify", "amend", "delete");
    private static final List<String> TESTS =
            List.of("Influenza A", "Influenza B", "Norovirus", "Hepatitis C", "Chlamydia", "Pertussis");
    private static final List<String> MATERIALS = List.of("nasal swab", "plasma", "urine", "stool", "sputum");
    private static final List<String> STATES = List.of("ordered", "received", "extracted", "measured", "verified");
    private static final List<String> REASONS = List.of("Routine work", "Ward rang", "Second reading", "Typing error");
    private static final List<String> WORDS = List.of(
            "sample",
            "arrived",
            "cooled",
            "courier",
            "volume",
            "sufficient",
            "repeat",
            "requested",
            "doctor",
            "informed",
            "control",
            "passed",
            "label",
            "checked",
            "against",
            "request",
            "stored",
            "freezer",
            "aliquot",
            "taken",
            "late",
            "shift",
            "manual",
            "review");

    /** Entries that are spread evenly over the two years. */
    public static Trail spread(int first, int size) {
        return new Trail(first, size, 0, size);
    }

    /** Entries as they lie in a trail of the full size. */
    public static Trail part(int first, int size) {
        return new Trail(first, size, first, FULL_SIZE);
    }

    public int batches() {
        return (size + BATCH - 1) / BATCH;
    }

    public List<Entry> batch(int index) {
        return IntStream.range(index * BATCH, Math.min(size, (index + 1) * BATCH))
                .mapToObj(this::entry)
                .toList();
    }

    public Entry entry(int index) {
        int number = first + index;
        SplittableRandom random = new SplittableRandom(number);
        int specimen = number / (OPEN_SPECIMENS * CHANGES_EACH) * OPEN_SPECIMENS + number % OPEN_SPECIMENS;
        int action = random.nextInt(ACTIONS);
        return new Entry(
                Integer.toString(number),
                START.atStartOfDay(ZoneOffset.UTC)
                        .toInstant()
                        .plusMillis(Duration.ofDays(DAYS).toMillis() * (earlier + index) / inTwoYears),
                "user-" + random.nextInt(USERS),
                pick(SITES, new SplittableRandom(~specimen)),
                "area-" + action % AREAS,
                CHANGE_TYPES.get(action % CHANGE_TYPES.size()),
                "ACTION_" + action,
                "S" + specimen,
                "P" + specimen / 2,
                pick(REASONS, random),
                value(specimen, number - OPEN_SPECIMENS, null),
                value(specimen, number, number < OPEN_SPECIMENS && number % 50 == 0 ? RARE_WORD : null));
    }

    private static Entry.Specimen value(int specimen, int change, @Nullable String recall) {
        SplittableRandom lasting = new SplittableRandom(specimen + (1L << 40));
        SplittableRandom changing = new SplittableRandom(change + (1L << 41));
        StringJoiner comment = new StringJoiner(" ");
        while (comment.length() < 70) {
            comment.add(pick(WORDS, changing));
        }
        return new Entry.Specimen(
                "ACC-" + (1_000_000 + specimen),
                pick(TESTS, lasting),
                pick(MATERIALS, lasting),
                "Ward " + lasting.nextInt(30),
                lasting.nextInt(5) == 0 ? "urgent" : "routine",
                pick(STATES, changing),
                (15 + changing.nextInt(25)) + "." + (10 + changing.nextInt(90)),
                "Ct",
                comment.toString(),
                recall);
    }

    private static String pick(List<String> values, SplittableRandom random) {
        return values.get(random.nextInt(values.size()));
    }
}
