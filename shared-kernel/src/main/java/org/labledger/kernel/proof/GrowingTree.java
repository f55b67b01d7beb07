package org.labledger.kernel.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import org.labledger.kernel.ledger.Sha256;

/** The root of a tree whose leaves come one at a time, in logarithmic memory. */
public final class GrowingTree {

    /** The roots of the complete subtrees, the smallest on top. */
    private final Deque<byte[]> peaks = new ArrayDeque<>();

    private long size;

    public void add(byte[] leafHash) {
        byte[] hash = leafHash;
        for (long carry = size; (carry & 1) == 1; carry >>= 1) {
            hash = Merkle.parent(peaks.pop(), hash);
        }
        peaks.push(hash);
        size++;
    }

    public long size() {
        return size;
    }

    public byte[] root() {
        return peaks.stream()
                .reduce((right, left) -> Merkle.parent(left, right))
                .orElseGet(Sha256::of);
    }
}
