package org.labledger.kernel.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.labledger.kernel.ledger.Sha256;

/** Builds the roots and proofs of RFC 9162, section 2.1, from the hashes of complete subtrees. */
public final class Merkle {

    /** Where the hashes come from. */
    @FunctionalInterface
    public interface Subtrees {

        /** The root over the 2<sup>level</sup> leaves that begin at {@code index << level}. */
        byte[] hash(int level, long index);
    }

    private final Subtrees subtrees;

    public Merkle(Subtrees subtrees) {
        this.subtrees = subtrees;
    }

    public static byte[] parent(byte[] left, byte[] right) {
        return Sha256.of(new byte[] {1}, left, right);
    }

    public byte[] root(long size) {
        return size == 0 ? Sha256.of() : range(0, size);
    }

    public List<byte[]> inclusion(long index, long size) {
        Deque<byte[]> proof = new ArrayDeque<>();
        long start = 0;
        long end = size;
        while (end - start > 1) {
            long middle = split(start, end);
            proof.push(index < middle ? range(middle, end) : range(start, middle));
            start = index < middle ? start : middle;
            end = index < middle ? middle : end;
        }
        return List.copyOf(proof);
    }

    /** For {@code 0 < first <= second}. */
    public List<byte[]> consistency(long first, long second) {
        Deque<byte[]> proof = new ArrayDeque<>();
        long start = 0;
        long end = second;
        while (end != first) {
            long middle = split(start, end);
            proof.push(first <= middle ? range(middle, end) : range(start, middle));
            start = first <= middle ? start : middle;
            end = first <= middle ? middle : end;
        }
        if (start > 0) {
            proof.push(range(start, end));
        }
        return List.copyOf(proof);
    }

    private byte[] range(long start, long end) {
        if (Long.bitCount(end - start) == 1) {
            int level = Long.numberOfTrailingZeros(end - start);
            return subtrees.hash(level, start >> level);
        }
        long middle = split(start, end);
        return parent(range(start, middle), range(middle, end));
    }

    /** The left part is the largest power of two that leaves something for the right. */
    private static long split(long start, long end) {
        return start + Long.highestOneBit(end - start - 1);
    }
}
