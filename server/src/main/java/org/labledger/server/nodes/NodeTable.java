package org.labledger.server.nodes;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.labledger.kernel.input.Word;
import org.labledger.kernel.node.NodeRole;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The nodes' rows. All times are the database's, so the nodes' clocks have no say in who counts as running. */
final class NodeTable {

    /** A node and how it stands. */
    record Entry(Node node, State state, Instant startedAt, Instant seenAt) {}

    enum State implements Word {
        RUNNING,
        /** Its sessions are open, but it does nothing: it is frozen, or its machine is gone. */
        SILENT,
        STOPPED,
        /** It ended without saying so. */
        LOST
    }

    private static final int JOIN_LOCK = 0x4C4C_0011;

    private final JdbcClient db;

    NodeTable(DataSource ledger) {
        this.db = JdbcClient.create(ledger);
    }

    /** Held until the transaction ends. */
    void lock() {
        db.sql("select pg_advisory_xact_lock(?, 0)").param(JOIN_LOCK).query(row -> {});
    }

    /** The eldest first. */
    List<Entry> all() {
        return db.sql("""
                select *, case when stopped then 'stopped'
                               when not exists (select from pg_stat_activity where application_name = ? || node.id) then 'lost'
                               when seen_at < now() - interval '30 seconds' then 'silent'
                               else 'running' end as state
                from jobs.node order by started_at, id""").param(Node.SESSION_PREFIX).query(NodeTable::entry).list();
    }

    /** Adds the node, or notes that it is still there. */
    void see(Node node) {
        db.sql("""
                insert into jobs.node (id, name, role, folders, export_store, views_mark) values (?, ?, ?, ?, ?, ?)
                on conflict (id) do update set seen_at = now()""")
                .params(node.id(), node.name(), node.role().word())
                .param(node.folders().toArray(String[]::new))
                .params(node.exportStore(), node.viewsMark())
                .update();
    }

    void stop(Node node) {
        db.sql("update jobs.node set stopped = true, seen_at = now() where id = ?")
                .param(node.id())
                .update();
    }

    /** Returns those that it removed. */
    List<UUID> forgetOld() {
        return db.sql("delete from jobs.node where seen_at < now() - interval '1 day' returning id")
                .query((row, n) -> row.getObject(1, UUID.class))
                .list();
    }

    private static Entry entry(ResultSet row, int rowNumber) throws SQLException {
        return new Entry(
                new Node(
                        row.getObject("id", UUID.class),
                        row.getString("name"),
                        Word.parse(NodeRole.class, "role", row.getString("role")),
                        List.of((String[]) row.getArray("folders").getArray()),
                        row.getString("export_store"),
                        row.getString("views_mark")),
                Word.parse(State.class, "state", row.getString("state")),
                row.getObject("started_at", OffsetDateTime.class).toInstant(),
                row.getObject("seen_at", OffsetDateTime.class).toInstant());
    }
}
