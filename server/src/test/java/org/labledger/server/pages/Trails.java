package org.labledger.server.pages;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.labledger.server.testing.Lab;

/** A site with twelve submitted entries, E1 to E12, one a day from 1 March 2026 at 09:30 UTC. */
final class Trails {
    private Trails() {}

    /** Odd ones are Orders and even ones Patients; every third is a delete; the first four are by nurse. */
    static Lab filled(Lab lab) {
        lab.submit(IntStream.rangeClosed(1, 12)
                .mapToObj(n -> """
                        {'created_at':'2026-03-%02dT09:30:00Z','username':'%s','area':'%s','change_type':'%s','action':'STEP_%d',
                         'entity_type':'order','entity_id':'%d','change_location':'E%d','reason':'Reason %d',
                         'value_before':{'state':'old %d','ward':{'bed':1}},'value_after':{'state':'new %d','ward':{'bed':2}}}""".formatted(
                                n,
                                n <= 4 ? "nurse" : "clerk",
                                n % 2 == 1 ? "Orders" : "Patients",
                                n % 3 == 0 ? "delete" : "update",
                                n % 4,
                                n % 2,
                                n,
                                n,
                                n,
                                n))
                .collect(Collectors.joining(",", "[", "]")));
        return lab;
    }

    static String[] entries(int... numbers) {
        return Arrays.stream(numbers).mapToObj(n -> "E" + n).toArray(String[]::new);
    }
}
