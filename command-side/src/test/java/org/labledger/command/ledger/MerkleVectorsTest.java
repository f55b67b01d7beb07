package org.labledger.command.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.labledger.command.SharedFiles;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.ledger.Sha256;
import org.labledger.kernel.proof.GrowingTree;
import org.labledger.kernel.proof.Merkle;
import org.labledger.kernel.proof.MerkleProofs;
import tools.jackson.databind.JsonNode;

/** The proof vectors of transparency-dev/merkle, and our own proofs held against the checks that pass them. */
class MerkleVectorsTest {

    @Test
    void all196VectorsGiveTheirStatedResult() {
        List<JsonNode> vectors = Stream.of("inclusion", "consistency")
                .flatMap(name ->
                        new String(SharedFiles.read("merkle/" + name + ".jsonl"), StandardCharsets.UTF_8).lines())
                .map(Json.MAPPER::readTree)
                .toList();

        assertThat(vectors)
                .hasSize(196)
                .allSatisfy(vector -> assertThat(holds(vector))
                        .as(vector.toString())
                        .isNotEqualTo(vector.path("wantErr").asBoolean()));
    }

    @Test
    void everyProofThatWeBuildForSmallTreesHolds() {
        List<byte[]> leaves = IntStream.range(0, 40)
                .mapToObj(n -> Sha256.ofLines("leaf " + n))
                .toList();
        Merkle merkle =
                new Merkle((level, index) -> root(leaves.subList((int) index << level, (int) (index + 1) << level)));
        GrowingTree growing = new GrowingTree();

        for (int size = 1; size <= leaves.size(); size++) {
            byte[] root = root(leaves.subList(0, size));
            growing.add(leaves.get(size - 1));
            assertThat(List.of(merkle.root(size), growing.root())).allMatch(ours -> Arrays.equals(ours, root));
            for (int n = 0; n < size; n++) {
                assertThat(MerkleProofs.includes(n, size, leaves.get(n), merkle.inclusion(n, size), root))
                        .isTrue();
                assertThat(MerkleProofs.isConsistent(
                                n + 1, size, root(leaves.subList(0, n + 1)), root, merkle.consistency(n + 1, size)))
                        .isTrue();
            }
        }
    }

    /** Level by level, an odd node being carried up: another way to the tree of RFC 9162. */
    private static byte[] root(List<byte[]> level) {
        return level.size() == 1
                ? level.get(0)
                : root(IntStream.range(0, (level.size() + 1) / 2)
                        .mapToObj(n -> 2 * n + 1 == level.size()
                                ? level.get(2 * n)
                                : Sha256.of(new byte[] {1}, level.get(2 * n), level.get(2 * n + 1)))
                        .toList());
    }

    private static boolean holds(JsonNode vector) {
        List<byte[]> proof =
                vector.path("proof").valueStream().map(MerkleVectorsTest::bytes).toList();
        return vector.has("leafIdx")
                ? MerkleProofs.includes(
                        number(vector, "leafIdx"),
                        number(vector, "treeSize"),
                        bytes(vector.path("leafHash")),
                        proof,
                        bytes(vector.path("root")))
                : MerkleProofs.isConsistent(
                        number(vector, "size1"),
                        number(vector, "size2"),
                        bytes(vector.path("root1")),
                        bytes(vector.path("root2")),
                        proof);
    }

    /** The vectors' numbers are unsigned. */
    private static long number(JsonNode vector, String field) {
        return vector.path(field).bigIntegerValue().longValue();
    }

    private static byte[] bytes(JsonNode base64) {
        return Base64.getDecoder().decode(base64.isNull() ? "" : base64.asString());
    }
}
