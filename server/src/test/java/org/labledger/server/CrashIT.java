package org.labledger.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.JarProcess;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.Nodes;
import org.labledger.server.testing.Race;
import org.labledger.server.testing.TestServer;
import tools.jackson.databind.node.ObjectNode;

/** Kills the built jar, and its PostgreSQL, while it is being written to. */
class CrashIT {

    private static final Map<String, String> SETTINGS = Map.of("LABLEDGER_ADMIN_PASSWORD", TestServer.PASSWORD);

    @TempDir
    Path folder;

    private final List<String> acknowledged = Collections.synchronizedList(new ArrayList<>());
    private JarProcess server;

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void allThatWasAcknowledgedIsThereAfterEachKindOfKill() throws IOException {
        server = new JarProcess(folder, SETTINGS, "serve");
        Lab lab = new Lab(Client.basic(server.awaitReady(), "admin", TestServer.PASSWORD), "UTC").withKit();
        Client manager = lab.manager();
        ObjectNode run = (ObjectNode) lab.upload("2026-03-02T09:30:00Z", "26.6");

        ProcessHandle survivor = postmaster();
        killWhileWriting(manager, server::kill);
        assertThat(survivor.isAlive()).isTrue();
        manager = restart(manager);
        assertThat(postmaster().pid()).isNotEqualTo(survivor.pid());

        ProcessHandle postmaster = postmaster();
        killWhileWriting(manager, () -> {
            List<ProcessHandle> backends = postmaster.children().toList();
            postmaster.destroyForcibly();
            backends.forEach(ProcessHandle::destroyForcibly);
            server.kill();
        });
        // After a reboot, the process id in PostgreSQL's lock file can belong to anything: here, to this test.
        Files.writeString(
                pidFile(),
                Files.readString(pidFile())
                        .replaceFirst(
                                "\\d+", Long.toString(ProcessHandle.current().pid())));
        manager = restart(manager);

        assertThat(manager.get("/api/runs/" + run.path("id").asString()).expect(200))
                .isEqualTo(run.without("position"));
        assertThat(Nodes.column(
                        manager.get("/api/audits?areas=Runs").expect(200).path("data"), "action"))
                .containsExactly("RUN_ANALYSED", "RUN_IMPORTED");
        assertThat(Nodes.codes(
                        manager.upload("/api/runs", Lab.run("2026-03-03T09:30:00Z", "26.1"))
                                .expect(201),
                        "A1"))
                .contains("WG22S_HIGH_WELL");
    }

    private void killWhileWriting(Client manager, Runnable kill) {
        int before = acknowledged.size();
        Race.of(4, n -> {
            if (n == 0) {
                await().atMost(Duration.ofMinutes(1)).until(() -> acknowledged.size() >= before + 20);
                kill.run();
                return null;
            }
            for (int i = 0; i < 100 && create(manager, "C" + before + "_" + n + "_" + i); i++) {
                acknowledged.add("C" + before + "_" + n + "_" + i);
            }
            return null;
        });
    }

    private static boolean create(Client manager, String code) {
        try {
            return manager.post("/api/error-codes", "{'error_code':'" + code + "','error_message':'m'}")
                            .status()
                    == 201;
        } catch (UncheckedIOException serverIsGone) {
            return false;
        }
    }

    private Client restart(Client manager) {
        server = new JarProcess(folder, SETTINGS, "serve");
        Client again = manager.at(server.awaitReady());
        assertThat(Nodes.column(
                        again.get("/api/audits?actions=ERROR_CODE_CREATED&per_page=1000")
                                .expect(200)
                                .path("data"),
                        "change_location"))
                .doesNotHaveDuplicates()
                .containsAll(acknowledged);
        return again;
    }

    private Path pidFile() {
        return folder.resolve("labledger-data/postgres/postmaster.pid");
    }

    private ProcessHandle postmaster() throws IOException {
        return ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile()).get(0)))
                .orElseThrow();
    }
}
