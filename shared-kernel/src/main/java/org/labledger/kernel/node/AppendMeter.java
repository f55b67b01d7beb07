package org.labledger.kernel.node;

/** Counts and times this node's appends to the ledger. */
public interface AppendMeter {

    /**
     * Notes an append that has committed.
     *
     * @param nanos from asking for the append lock until the commit was on disk
     */
    void appended(int events, long nanos);
}
