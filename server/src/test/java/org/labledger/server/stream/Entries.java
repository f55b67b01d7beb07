package org.labledger.server.stream;

import java.util.List;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.TestServer;

/** Submits synthetic entries. */
public final class Entries {

    private Entries() {}

    /** Returns the position of the last. */
    public static long submit(Client integrator, int count, String value) {
        String entry = "{'area':'order','change_type':'update','patient_id':'P-1','value_after':'" + value + "'}\n";
        return integrator
                .post("/api/audits", entry.repeat(count))
                .expect(201)
                .path("position")
                .asLong();
    }

    /** The positions that the ledger's table has for a site. */
    public static List<String> positionsAt(TestServer server, String site, long after) {
        return server.sql()
                .sql(
                        "select cast(position as text) as id from ledger.event where site = ? and position > ? order by position")
                .params(site, after)
                .query(String.class)
                .list();
    }
}
