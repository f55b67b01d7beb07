package org.labledger.bench.peers;

import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.javers.core.CommitIdGenerator;
import org.javers.core.Javers;
import org.javers.core.JaversBuilder;
import org.javers.repository.sql.DialectName;
import org.javers.repository.sql.SqlRepositoryBuilder;
import org.labledger.bench.data.Entry;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** JaVers with its SQL repository: one commit for a batch, with the ids that let several threads commit at once. */
public final class JaversPeer implements Peer {

    /** JaVers commits what it can reach from one object. */
    static final class Batch {
        @org.javers.core.metamodel.annotation.Id
        final String id = UUID.randomUUID().toString();

        final List<SpecimenRecord> records;

        Batch(List<SpecimenRecord> records) {
            this.records = records;
        }
    }

    private final Javers javers;
    private final TransactionTemplate transaction;
    private final JdbcClient db;

    public JaversPeer(DataSource pool) {
        db = JdbcClient.create(pool);
        db.sql("create schema javers").update();
        transaction = new TransactionTemplate(new JdbcTransactionManager(pool));
        javers = transaction.execute(status -> JaversBuilder.javers()
                .withCommitIdGenerator(CommitIdGenerator.RANDOM)
                .withPrettyPrint(false)
                .registerJaversRepository(SqlRepositoryBuilder.sqlRepository()
                        .withConnectionProvider(() -> DataSourceUtils.getConnection(pool))
                        .withDialect(DialectName.POSTGRES)
                        .withSchema("javers")
                        .build())
                .build());
    }

    @Override
    public String name() {
        return "JaVers";
    }

    @Override
    public void introduce(List<Entry> entries) {
        commit(entries.stream().map(entry -> new SpecimenRecord().before(entry)).toList());
    }

    @Override
    public void recordChanges(List<Entry> entries) {
        commit(entries.stream()
                .map(entry -> new SpecimenRecord().before(entry).after(entry))
                .toList());
    }

    @Override
    public long versions() {
        return db.sql("select count(*) from javers.jv_snapshot where managed_type = ?")
                .param(SpecimenRecord.class.getName())
                .query(Long.class)
                .single();
    }

    private void commit(List<SpecimenRecord> records) {
        transaction.executeWithoutResult(status -> javers.commit("integrator", new Batch(records)));
    }
}
