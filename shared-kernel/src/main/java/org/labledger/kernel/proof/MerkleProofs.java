package org.labledger.kernel.proof;

import java.util.Arrays;
import java.util.List;

/** Checks the proofs of RFC 9162, sections 2.1.3.2 and 2.1.4.2. */
public final class MerkleProofs {

    private static final int HASH_BYTES = 32;

    /** A walk from a node up to the root, past the levels at which the node has no sibling. */
    private static final class Climb {
        private long node;
        private long last;

        Climb(long node, long last) {
            this.node = node;
            this.last = last;
        }

        /** Goes up past one sibling, and says whether that was on the left. */
        boolean pastSibling() {
            boolean onLeft = (node & 1) == 1 || node == last;
            while (onLeft && (node & 1) == 0 && node != 0) {
                up();
            }
            up();
            return onLeft;
        }

        void up() {
            node >>= 1;
            last >>= 1;
        }
    }

    private MerkleProofs() {}

    public static boolean includes(long index, long size, byte[] leafHash, List<byte[]> proof, byte[] root) {
        if (index < 0 || index >= size || leafHash.length != HASH_BYTES) {
            return false;
        }
        Climb climb = new Climb(index, size - 1);
        byte[] hash = leafHash;
        for (byte[] sibling : proof) {
            if (climb.last == 0) {
                return false;
            }
            hash = climb.pastSibling() ? Merkle.parent(sibling, hash) : Merkle.parent(hash, sibling);
        }
        return climb.last == 0 && Arrays.equals(hash, root);
    }

    /** Whether the second tree begins with the first. Nothing is proven of an empty first tree. */
    public static boolean isConsistent(
            long first, long second, byte[] firstRoot, byte[] secondRoot, List<byte[]> proof) {
        if (first <= 0 || first > second) {
            return false;
        }
        if (first == second || proof.isEmpty()) {
            return first == second && proof.isEmpty() && Arrays.equals(firstRoot, secondRoot);
        }
        boolean complete = Long.bitCount(first) == 1;
        byte[] old = complete ? firstRoot : proof.get(0);
        byte[] now = old;
        Climb climb = new Climb(first - 1, second - 1);
        while ((climb.node & 1) == 1) {
            climb.up();
        }
        for (byte[] sibling : proof.subList(complete ? 0 : 1, proof.size())) {
            if (climb.last == 0) {
                return false;
            }
            boolean onLeft = climb.pastSibling();
            old = onLeft ? Merkle.parent(sibling, old) : old;
            now = onLeft ? Merkle.parent(sibling, now) : Merkle.parent(now, sibling);
        }
        return climb.last == 0 && Arrays.equals(old, firstRoot) && Arrays.equals(now, secondRoot);
    }
}
