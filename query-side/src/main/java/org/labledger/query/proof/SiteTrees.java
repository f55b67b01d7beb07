package org.labledger.query.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.proof.GrowingTree;
import org.labledger.kernel.proof.Merkle;
import org.labledger.kernel.proof.NotProven;
import org.labledger.kernel.proof.SealedEvents;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Each site's Merkle tree. Every eighth level is stored when it is first needed, so any subtree's hash comes from at
 * most 256 stored ones, and a proof takes time logarithmic in the tree.
 */
@Component
class SiteTrees {

    private static final int STRIDE = 8;

    private final SealedEvents events;
    private final JdbcClient db;

    SiteTrees(SealedEvents events, @Qualifier("ledger") JdbcClient db) {
        this.events = events;
        this.db = db;
    }

    /** Its methods throw {@link NotProven} where the ledger lacks an event that they need. */
    Merkle of(SiteName site) {
        return new Merkle((level, index) -> fold(site, level, index, level - level % STRIDE));
    }

    private byte[] fold(SiteName site, int level, long index, int from) {
        GrowingTree tree = new GrowingTree();
        hashes(site, from, index << (level - from), 1 << (level - from)).forEach(tree::add);
        return tree.root();
    }

    private List<byte[]> hashes(SiteName site, int level, long first, int count) {
        if (level == 0) {
            List<byte[]> leaves = events.leafHashes(site, first, count);
            if (leaves.size() != count) {
                throw new NotProven("One of the events " + (first + 1) + " to " + (first + count) + " is missing.");
            }
            return leaves;
        }
        Map<Long, byte[]> stored = new HashMap<>();
        db.sql("select index, hash from proof.subtree where site = ? and level = ? and index between ? and ?")
                .params(site.value(), level, first, first + count - 1)
                .query(row -> {
                    stored.put(row.getLong(1), row.getBytes(2));
                });
        return LongStream.range(first, first + count)
                .mapToObj(index -> Objects.requireNonNullElseGet(stored.get(index), () -> store(site, level, index)))
                .toList();
    }

    private byte[] store(SiteName site, int level, long index) {
        byte[] hash = fold(site, level, index, level - STRIDE);
        db.sql("insert into proof.subtree (site, level, index, hash) values (?, ?, ?, ?) on conflict do nothing")
                .params(site.value(), level, index, hash)
                .update();
        return hash;
    }
}
