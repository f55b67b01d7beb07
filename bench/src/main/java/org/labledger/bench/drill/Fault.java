package org.labledger.bench.drill;

import java.io.IOException;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;

/** What goes wrong. Only a killed server is started again for it, as a service manager would; from all else it must recover itself. */
enum Fault {
    SERVER(50) {
        @Override
        String strike(Scene scene) throws IOException {
            scene.getBusy();
            scene.installation.kill();
            scene.installation.start();
            return "Killed the server";
        }
    },
    POSTGRES(20) {
        @Override
        String strike(Scene scene) {
            ProcessHandle postmaster = scene.installation.postmaster().orElseThrow();
            boolean all = scene.postgresKills++ % 2 == 0;
            scene.getBusy();
            List<ProcessHandle> children = all ? postmaster.children().toList() : List.of();
            postmaster.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
            return all
                    ? "Killed all of the ledger's PostgreSQL"
                    : "Killed the first process of the ledger's PostgreSQL";
        }
    },
    CONNECTIONS(6) {
        @Override
        String strike(Scene scene) {
            scene.getBusy();
            scene.toServer.cut();
            scene.views.cutConnections();
            JdbcClient.create(scene.installation.database())
                    .sql(
                            "select pg_terminate_backend(pid) from pg_stat_activity where usename = current_user and pid <> pg_backend_pid()")
                    .query(row -> {});
            return "Cut the connections of the clients, the ledger and the views";
        }
    },
    VIEWS(4) {
        @Override
        String strike(Scene scene) throws IOException {
            scene.getBusy();
            scene.views.stop();
            scene.writers.write(Scene.FEW_REQUESTS);
            scene.views.start();
            return "Stopped the views' database";
        }
    },
    DISK(2) {
        @Override
        String strike(Scene scene) throws IOException {
            try (FullFolder full = new FullFolder(scene.installation.data().resolve("exports"))) {
                String export = scene.getBusy();
                scene.exports.await(export, "status", "failed");
                return full.isReal()
                        ? "Filled the export folder"
                        : "Made the export folder unwritable (no small disk can be mounted here)";
            }
        }
    },
    SMTP(2) {
        @Override
        String strike(Scene scene) {
            scene.mail.stop();
            String export = scene.getBusy();
            scene.exports.await(export, "status", "done");
            scene.exports.await(export, "email_status", "failed");
            scene.mail.start();
            return "Stopped the mail server";
        }
    };

    final int times;

    Fault(int times) {
        this.times = times;
    }

    /** Returns once the cause is gone, and says what was done. */
    abstract String strike(Scene scene) throws IOException;
}
