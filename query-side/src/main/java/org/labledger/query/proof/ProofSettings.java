package org.labledger.query.proof;

import java.nio.file.Path;
import java.time.Duration;

/**
 * Where the two things lie that the database's administrator must not be able to reach, and how often the server looks.
 *
 * @param keys the folder of the signing key
 * @param checkpoints the folder of the checkpoints that were signed
 */
public record ProofSettings(Path keys, Path checkpoints, Duration checkpointEvery, Duration verifyEvery) {}
