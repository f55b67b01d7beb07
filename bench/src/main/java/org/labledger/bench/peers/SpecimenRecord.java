package org.labledger.bench.peers;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;
import org.labledger.bench.data.Entry;

/** What the peers keep versions of. Who made the last change, and why, is part of it, because a batch has many users. */
@Entity
@Audited
@Table(name = "specimen")
class SpecimenRecord {

    @Id
    @org.javers.core.metamodel.annotation.Id
    @Nullable
    String id;

    @Nullable
    String siteName;

    @Nullable
    String patientId;

    @Nullable
    Instant changedAt;

    @Nullable
    String username;

    @Nullable
    String area;

    @Nullable
    String changeType;

    @Nullable
    String action;

    @Nullable
    String reason;

    @Nullable
    String accession;

    @Nullable
    String test;

    @Nullable
    String material;

    @Nullable
    String ward;

    @Nullable
    String priority;

    @Nullable
    String status;

    @Nullable
    String result;

    @Nullable
    String unit;

    @Nullable
    String comment;

    @Nullable
    String recall;

    SpecimenRecord before(Entry entry) {
        id = entry.entityId();
        siteName = entry.siteName();
        patientId = entry.patientId();
        return holding(entry.valueBefore());
    }

    SpecimenRecord after(Entry entry) {
        changedAt = entry.createdAt();
        username = entry.username();
        area = entry.area();
        changeType = entry.changeType();
        action = entry.action();
        reason = entry.reason();
        return holding(entry.valueAfter());
    }

    private SpecimenRecord holding(Entry.Specimen value) {
        accession = value.accession();
        test = value.test();
        material = value.material();
        ward = value.ward();
        priority = value.priority();
        status = value.status();
        result = value.result();
        unit = value.unit();
        comment = value.comment();
        recall = value.recall();
        return this;
    }
}
