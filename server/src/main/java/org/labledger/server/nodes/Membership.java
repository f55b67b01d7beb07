package org.labledger.server.nodes;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.labledger.query.export.ExportSettings;
import org.labledger.server.settings.CannotStart;
import org.labledger.server.settings.OperatorSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** This node's place among the others. It is taken before anything is served, and only if they share what they must. */
public final class Membership implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(Membership.class);

    private static final Duration HEARTBEAT = Duration.ofSeconds(2);

    /** It does nothing else and runs from the moment of joining, so that a node that is slow or starting is not cut off. */
    private final ScheduledExecutorService heart =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "heartbeat"));

    private final Node self;
    private final DataSource reserve;
    private final NodeTable table;
    private List<String> foldersChanged = List.of();

    private Membership(Node self, DataSource reserve) {
        this.self = self;
        this.reserve = reserve;
        this.table = new NodeTable(reserve);
    }

    /** Describes the node that is starting. */
    public static Node describe(
            UUID id, OperatorSettings settings, SharedFolders folders, ExportSettings exports, DataSource views) {
        ExportSettings.Bucket bucket = exports.bucket();
        return new Node(
                id,
                Objects.requireNonNullElse(settings.nodeName(), id.toString().substring(0, 8)),
                settings.role(),
                folders.settings(),
                bucket == null ? "" : bucket.name(),
                JdbcClient.create(views)
                        .sql(
                                "select cast(extract(epoch from min(installed_on)) as text) from views.flyway_schema_history")
                        .query(String.class)
                        .single());
    }

    /**
     * Joins, or throws {@link CannotStart}.
     *
     * @param reserve a connection to the ledger's database that no request can take
     */
    public static Membership join(Node self, SharedFolders folders, DataSource reserve) {
        Membership membership = new Membership(self, reserve);
        new TransactionTemplate(new JdbcTransactionManager(reserve))
                .executeWithoutResult(status -> membership.enter(folders));
        membership.startBeating();
        return membership;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // beat() throws nothing.
    private void startBeating() {
        heart.scheduleWithFixedDelay(this::beat, HEARTBEAT.toMillis(), HEARTBEAT.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void beat() {
        try {
            table.see(self);
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.debug("The database cannot be reached, which health reports", e);
        }
    }

    private void enter(SharedFolders folders) {
        table.lock();
        List<NodeTable.Entry> others = table.all();
        others.stream()
                .filter(other -> other.state() == NodeTable.State.RUNNING)
                .forEach(other -> requireSharing(other.node(), folders));
        others.stream()
                .max(Comparator.comparing(NodeTable.Entry::seenAt))
                .ifPresent(last -> foldersChanged = folders.notSharedWith(last.node()).stream()
                        .filter(setting -> !setting.equals(SharedFolders.EXPORTS))
                        .toList());
        folders.mark(self);
        table.see(self);
        table.forgetOld().forEach(folders::unmark);
    }

    private void requireSharing(Node other, SharedFolders folders) {
        String running = "the node " + other.name() + " is running on this ledger with ";
        if (!other.viewsMark().equals(self.viewsMark())) {
            throw new CannotStart(running + "other views. Give all nodes the same DB_VIEWS_ settings.");
        }
        if (!other.exportStore().equals(self.exportStore())) {
            throw new CannotStart(running + "another store of exports. Give all nodes the same LABLEDGER_S3_BUCKET.");
        }
        List<String> apart = folders.notSharedWith(other);
        if (!apart.isEmpty()) {
            throw new CannotStart(running + "other folders for " + String.join(", ", apart)
                    + ". All nodes must share them, for example by sharing LABLEDGER_DATA_DIR.");
        }
    }

    public Node self() {
        return self;
    }

    /** The settings whose folders are not those of the node that ran last. */
    List<String> foldersChanged() {
        return foldersChanged;
    }

    DataSource reserve() {
        return reserve;
    }

    @Override
    public void close() {
        heart.shutdown();
        try {
            table.stop(self);
        } catch (DataAccessException e) {
            LOG.debug("The stop was not noted, so this node will be listed as lost", e);
        }
    }
}
