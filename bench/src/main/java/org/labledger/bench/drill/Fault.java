package org.labledger.bench.drill;

import java.io.IOException;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;

/** What goes wrong. Only a killed server is started again for it, as a service manager would; from all else it must recover itself. */
enum Fault {
    SERVER(50) {
        @Override
        String strike(Scene scene) throws IOException {
            scene.underLoad(scene.installation::kill);
            scene.installation.start();
            return "Killed the server";
        }
    },
    POSTGRES(20) {
        @Override
        String strike(Scene scene) throws IOException {
            ProcessHandle postmaster = scene.installation.postmaster().orElseThrow();
            boolean all = scene.postgresKills++ % 2 == 0;
            scene.underLoad(() -> {
                List<ProcessHandle> children = all ? postmaster.children().toList() : List.of();
                postmaster.destroyForcibly();
                children.forEach(ProcessHandle::destroyForcibly);
            });
            return all
                    ? "Killed all of the ledger's PostgreSQL"
                    : "Killed the first process of the ledger's PostgreSQL";
        }
    },
    CONNECTIONS(6) {
        @Override
        String strike(Scene scene) throws IOException {
            scene.underLoad(() -> {
                scene.toServer.cut();
                scene.views.cutConnections();
                boolean ended = JdbcClient.create(scene.installation.database())
                        .sql(
                                "select coalesce(bool_or(pg_terminate_backend(pid)), false) from pg_stat_activity where usename = current_user and pid <> pg_backend_pid()")
                        .query(Boolean.class)
                        .single();
                if (!ended) {
                    throw new IllegalStateException("No session of the ledger was ended");
                }
            });
            return "Cut the connections of the clients, the ledger and the views";
        }
    },
    VIEWS(4) {
        @Override
        String strike(Scene scene) throws IOException {
            scene.underLoad(scene.views::stop);
            scene.writers.write(Scene.FEW_REQUESTS);
            scene.views.start();
            return "Stopped the views' database";
        }
    },
    DISK(2) {
        @Override
        String strike(Scene scene) throws IOException {
            try (FullFolder full = new FullFolder(scene.installation.data().resolve("exports"))) {
                scene.underLoad(() -> scene.exports.await("status", "failed"));
                return full.isReal()
                        ? "Filled the export folder"
                        : "Made the export folder unwritable (no small disk can be mounted here)";
            }
        }
    },
    SMTP(2) {
        @Override
        String strike(Scene scene) throws IOException {
            scene.mail.stop();
            scene.underLoad(() -> scene.exports.await("status", "done"));
            scene.exports.await("email_status", "failed");
            scene.mail.start();
            return "Stopped the mail server";
        }
    },

    /** Comes last, because its entries make every later inspection slow. */
    EXPORT(1) {
        @Override
        String strike(Scene scene) throws IOException {
            scene.writers.fill(Exports.SITE, 75_000);
            scene.exports.startLong();
            scene.strikeWhileWriting(() -> {
                scene.exports.requireRunning();
                scene.installation.kill();
            });
            scene.installation.start();
            return "Killed the server between the first and the last file of an export";
        }
    };

    final int times;

    Fault(int times) {
        this.times = times;
    }

    /** Returns once the cause is gone, and says what was done. */
    abstract String strike(Scene scene) throws IOException;
}
