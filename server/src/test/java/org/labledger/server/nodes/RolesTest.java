package org.labledger.server.nodes;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Runs all cases that need a pair of nodes, as one class so that the pair is started once. */
class RolesTest implements RoutingCases, MonitoringCases, ClientCases {

    private static NodePair pair;

    @BeforeAll
    static void start(@TempDir Path folder) {
        pair = new NodePair(folder);
    }

    @AfterAll
    static void stop() {
        pair.close();
    }

    @Override
    public NodePair pair() {
        return pair;
    }
}
