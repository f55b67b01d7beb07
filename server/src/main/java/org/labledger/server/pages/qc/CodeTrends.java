package org.labledger.server.pages.qc;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.labledger.query.qc.QcQueries;

/**
 * How often each code was raised, week by week.
 *
 * @param weeks their Mondays, oldest first and with none left out between
 * @param rows the most frequent code first
 * @param cut whether there are earlier weeks, which are not shown
 */
public record CodeTrends(List<LocalDate> weeks, List<Row> rows, boolean cut) {
    private static final int WEEKS = 26;

    public record Row(String errorCode, List<Long> counts, long total, long open) {}

    static CodeTrends of(QcQueries.CodeCounts counts) {
        if (counts.data().isEmpty()) {
            return new CodeTrends(List.of(), List.of(), false);
        }
        TreeSet<LocalDate> seen =
                counts.data().stream().map(QcQueries.CodeCount::week).collect(Collectors.toCollection(TreeSet::new));
        // The oldest week of a list that was cut short lacks some of its counts.
        LocalDate whole = counts.truncated() && seen.size() > 1 ? seen.first().plusWeeks(1) : seen.first();
        LocalDate first = Collections.max(List.of(whole, seen.last().minusWeeks(WEEKS - 1L)));
        List<LocalDate> weeks = Stream.iterate(first, week -> !week.isAfter(seen.last()), week -> week.plusWeeks(1))
                .toList();
        List<Row> rows = counts.data().stream()
                .filter(count -> !count.week().isBefore(first))
                .collect(Collectors.groupingBy(QcQueries.CodeCount::errorCode))
                .entrySet()
                .stream()
                .map(code -> rowOf(code.getKey(), code.getValue(), weeks))
                .sorted(Comparator.comparingLong(Row::total).reversed().thenComparing(Row::errorCode))
                .toList();
        return new CodeTrends(weeks, rows, counts.truncated() || first.isAfter(seen.first()));
    }

    /** From 0 for none to 4 for the row's worst week. */
    public static int heat(Row row, long count) {
        return (int) Math.ceil(4.0 * count / Math.max(1, Collections.max(row.counts())));
    }

    private static Row rowOf(String code, List<QcQueries.CodeCount> counts, List<LocalDate> weeks) {
        Map<LocalDate, Long> byWeek = counts.stream()
                .collect(Collectors.groupingBy(
                        QcQueries.CodeCount::week, Collectors.summingLong(QcQueries.CodeCount::count)));
        return new Row(
                code,
                weeks.stream().map(week -> byWeek.getOrDefault(week, 0L)).toList(),
                counts.stream().mapToLong(QcQueries.CodeCount::count).sum(),
                counts.stream().mapToLong(QcQueries.CodeCount::open).sum());
    }
}
