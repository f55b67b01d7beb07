package org.labledger.kernel.node;

import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.input.Word;

/** What a node serves. Signing in works on every node. */
public enum NodeRole implements Word {
    COMMANDS,
    /** Such a node also builds the views and does the background work. */
    QUERIES,
    BOTH;

    public boolean servesQueries() {
        return this != COMMANDS;
    }

    public void requireCommands() {
        require(this != QUERIES, "Send changes to a node that serves commands.");
    }

    public void requireQueries() {
        require(servesQueries(), "Send reads to a node that serves queries.");
    }

    public void requireBoth() {
        require(this == BOTH, "The web pages need a node that serves both commands and queries.");
    }

    private void require(boolean served, String advice) {
        if (!served) {
            throw new Refusal(
                    Refusal.Kind.MISDIRECTED, "wrong_node", "This node serves " + word() + " only. " + advice);
        }
    }
}
