package org.labledger.command.analysis.rules;

import org.labledger.kernel.kit.Mix;

/** One check that a mix can list. It keeps no state between runs. */
interface Rule {
    /** The name that kits and findings use. */
    String name();

    /** Whether it runs for a mix that has no list of rules. */
    boolean runsByDefault(Mix mix);

    void apply(Scope scope);
}
