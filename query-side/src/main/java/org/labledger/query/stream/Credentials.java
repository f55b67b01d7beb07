package org.labledger.query.stream;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.labledger.kernel.access.Caller;

/** What a follower signed in with. A stream outlasts the check of its request, so it asks again as it goes. */
public interface Credentials {

    /** Takes the credentials out of a request that has signed in. */
    interface Keeper {
        Credentials keep(Caller caller, HttpServletRequest request);
    }

    /** The caller with the roles and sites of this moment; empty once the credentials no longer hold. */
    Optional<Caller> recheck();
}
