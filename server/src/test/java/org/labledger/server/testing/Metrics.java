package org.labledger.server.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** One scrape of a node's metrics. */
public record Metrics(String text) {

    public static final String PATH = "/actuator/prometheus";

    public static Metrics readBy(Client client) {
        Answer answer = client.get(PATH);
        assertThat(answer.status()).as(answer::text).isEqualTo(200);
        return new Metrics(answer.text());
    }

    /** A sample, named with its labels but without the prefix {@code labledger_}. */
    public double of(String sample) {
        String start = "labledger_" + sample + " ";
        return text.lines()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(start.length())))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No sample " + start + "in " + text));
    }
}
