package org.labledger.kernel.access;

import org.labledger.kernel.input.Word;

/** A user's job. {@link Permission} says what each may do. */
public enum Role implements Word {
    TECHNICIAN,
    MANAGER,
    AUDITOR,
    INTEGRATOR,
    ADMIN
}
