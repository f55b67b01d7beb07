package org.labledger.bench.peers;

import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.cfg.Configuration;
import org.labledger.bench.data.Entry;
import org.labledger.bench.data.Trail;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Hibernate Envers with JDBC batching. It records only what Hibernate writes, so the specimen's own row is updated too. */
public final class EnversPeer implements Peer {

    private final SessionFactory sessions;
    private final JdbcClient db;

    public EnversPeer(DataSource pool) {
        db = JdbcClient.create(pool);
        db.sql("create schema envers").update();
        Configuration settings = new Configuration().addAnnotatedClass(SpecimenRecord.class);
        settings.getProperties()
                .putAll(Map.of(
                        AvailableSettings.JAKARTA_NON_JTA_DATASOURCE, pool,
                        AvailableSettings.DEFAULT_SCHEMA, "envers",
                        AvailableSettings.HBM2DDL_AUTO, "create-only",
                        AvailableSettings.STATEMENT_BATCH_SIZE, Integer.toString(Trail.BATCH),
                        AvailableSettings.ORDER_INSERTS, "true",
                        AvailableSettings.ORDER_UPDATES, "true"));
        sessions = settings.buildSessionFactory();
    }

    @Override
    public String name() {
        return "Envers";
    }

    @Override
    public void introduce(List<Entry> entries) {
        sessions.inTransaction(
                session -> entries.forEach(entry -> session.persist(new SpecimenRecord().before(entry))));
    }

    @Override
    public void recordChanges(List<Entry> entries) {
        sessions.inTransaction(session -> {
            List<SpecimenRecord> found = session.findMultiple(
                    SpecimenRecord.class, entries.stream().map(Entry::entityId).toList());
            for (int i = 0; i < entries.size(); i++) {
                found.get(i).after(entries.get(i));
            }
        });
    }

    @Override
    public long versions() {
        return db.sql("select count(*) from envers.specimen_aud")
                .query(Long.class)
                .single();
    }
}
