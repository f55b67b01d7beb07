package org.labledger.kernel.node;

import org.labledger.kernel.input.Word;

/** Tells the operator of something that needs a person. It works without the database. */
public interface Alarms {

    /** What an alarm is about. */
    enum Kind implements Word {
        VIEWS,
        CHECKPOINT,
        VERIFICATION,
        SCHEDULE,
        PURGE,
        FOLDERS,
        RELAY
    }

    /** The text is logged and mailed, so it must hold nothing from an entry or a run. */
    void raise(Kind kind, String text);
}
