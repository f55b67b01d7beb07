package org.labledger.bench.rig;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** Several clients at once, each taking the next piece of work when it has finished its last. */
public final class Clients {

    private Clients() {}

    /** Does the pieces from 0 to {@code pieces - 1}, and stops at the first that fails. */
    public static void share(int clients, int pieces, IntConsumer work) {
        AtomicInteger next = new AtomicInteger();
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        Runnable client = () -> {
            try {
                for (int piece = next.getAndIncrement(); piece < pieces; piece = next.getAndIncrement()) {
                    work.accept(piece);
                }
            } finally {
                next.set(pieces);
            }
        };
        try {
            CompletableFuture.allOf(Stream.generate(() -> CompletableFuture.runAsync(client, threads))
                            .limit(clients)
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } finally {
            threads.shutdown();
        }
    }
}
