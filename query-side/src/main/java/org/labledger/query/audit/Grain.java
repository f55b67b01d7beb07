package org.labledger.query.audit;

import org.labledger.kernel.input.Word;

/** How finely entries are told apart when they are counted. A total is added up at the coarsest grain that its filters allow. */
enum Grain implements Word {
    SITE(false, false),
    USER(true, false),
    /** Area, change type, action, log type, domain and source, which go together and so make few combinations. */
    KIND(false, true),
    USER_AND_KIND(true, true);

    final boolean byUser;
    final boolean byKind;

    Grain(boolean byUser, boolean byKind) {
        this.byUser = byUser;
        this.byKind = byKind;
    }

    static Grain of(boolean byUser, boolean byKind) {
        if (byUser) {
            return byKind ? USER_AND_KIND : USER;
        }
        return byKind ? KIND : SITE;
    }
}
