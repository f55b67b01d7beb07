package org.labledger.command.submission;

import jakarta.annotation.PreDestroy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.labledger.command.ledger.Appender;
import org.labledger.kernel.input.Refusal;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Commits the batches of concurrent requests in one transaction. An append holds the ledger's lock through a flush to
 * disk, so sharing that flush is what makes many small requests fast. Nobody waits for a group to fill: a group is
 * whatever arrived while the last one was being committed.
 */
@Component
class GroupCommit {

    private static final int GROUP_ENTRIES = 5000;

    private record Waiting(List<ReadyEntry> entries, CompletableFuture<Receipt> receipt) {}

    private final ConcurrentLinkedQueue<Waiting> queue = new ConcurrentLinkedQueue<>();
    private final ExecutorService committer =
            Executors.newSingleThreadExecutor(work -> new Thread(work, "group-commit"));
    private final TransactionTemplate transaction;
    private final Appender appender;
    private final JdbcClient db;

    GroupCommit(
            @Qualifier("ledger") TransactionTemplate transaction,
            Appender appender,
            @Qualifier("ledger") JdbcClient db) {
        this.transaction = transaction;
        this.appender = appender;
        this.db = db;
    }

    /** Returns once all the entries are durable, or throws with none of them stored. */
    Receipt commit(List<ReadyEntry> entries) {
        Waiting waiting = new Waiting(entries, new CompletableFuture<>());
        queue.add(waiting);
        committer.execute(this::commitNextGroup);
        try {
            return waiting.receipt().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @PreDestroy
    void stop() {
        committer.shutdown();
    }

    private void commitNextGroup() {
        List<Waiting> group = new ArrayList<>();
        int entries = 0;
        while (entries < GROUP_ENTRIES && !queue.isEmpty()) {
            group.add(queue.remove());
            entries += group.get(group.size() - 1).entries().size();
        }
        if (group.isEmpty()) {
            return;
        }
        try {
            transaction.execute(status -> write(group)).forEach(Runnable::run);
        } catch (RuntimeException | Error failure) {
            group.forEach(waiting -> waiting.receipt().completeExceptionally(failure));
        }
    }

    /** Returns the answers, which may be given only after the commit: a refusal too can rest on this group's entries. */
    private List<Runnable> write(List<Waiting> group) {
        // Under the append lock, no other node can take an id between our look and our insert.
        Admission admission =
                new Admission(db, appender.lock(), group.stream().flatMap(waiting -> waiting.entries().stream()));
        List<Runnable> answers = new ArrayList<>();
        for (Waiting waiting : group) {
            try {
                Receipt receipt = admission.admit(waiting.entries());
                answers.add(() -> waiting.receipt().complete(receipt));
            } catch (Refusal conflict) {
                answers.add(() -> waiting.receipt().completeExceptionally(conflict));
            }
        }
        admission.write(appender);
        return answers;
    }
}
