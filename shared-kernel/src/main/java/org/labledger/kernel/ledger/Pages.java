package org.labledger.kernel.ledger;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Walks something that is read a page at a time, each page from after the last item of the one before. */
public final class Pages {

    private Pages() {}

    public static <T> Stream<List<T>> from(List<T> first, Function<T, List<T>> pageAfter) {
        return Stream.iterate(first, page -> !page.isEmpty(), page -> pageAfter.apply(page.get(page.size() - 1)));
    }

    public static <T> Stream<T> items(List<T> first, Function<T, List<T>> pageAfter) {
        return from(first, pageAfter).flatMap(List::stream);
    }
}
