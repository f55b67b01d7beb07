package org.labledger.kernel.answer;

/** The answer to a write. The server holds it back, briefly, until the views show its position. */
public interface Written {

    /** The position of the write's own last event; where it changed nothing, the ledger's last position. */
    long position();
}
