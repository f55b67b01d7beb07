package org.labledger.bench.peers;

import java.util.List;
import org.labledger.bench.data.Entry;

/** A library that records changes of entities. */
public interface Peer {

    String name();

    /** Makes the specimens that will be changed exist. This is not timed. */
    void introduce(List<Entry> entries);

    /** Records a batch of changes, each of another specimen, in one transaction. */
    void recordChanges(List<Entry> entries);

    /** The number of versions that are stored. */
    long versions();
}
