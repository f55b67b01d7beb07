package org.labledger.kernel.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstantsTest {

    @Test
    void theQuickReadingAgreesWithTheJdk() {
        Random random = new Random(20260302);
        for (int trial = 0; trial < 5000; trial++) {
            String fraction = ".%09d".formatted(random.nextInt(1_000_000_000)).substring(0, 2 + random.nextInt(9));
            String text = Instant.ofEpochSecond(random.nextLong(-60_000_000_000L, 250_000_000_000L))
                    .toString()
                    .replace("Z", trial % 5 == 0 ? "Z" : fraction + "Z");

            assertThat(Instants.plainUtc(text))
                    .as(text)
                    .isEqualTo(Instant.parse(text).truncatedTo(ChronoUnit.MICROS));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "2026-02-30T09:30:00Z",
                "2026-03-02T24:00:00Z",
                "2026-03-02T09:30:00",
                "2026-03-02T09:30:00.Z",
                "2026-03-02 09:30:00Z",
                "2026-03-02T09:30:00.1234567891Z",
                "0000-03-02T09:30:00Z",
                "9999-12-31T00:00:00.0000001Z",
                "2026-+3-02T09:30:00Z"
            })
    void anythingElseIsLeftToTheFullReading(String text) {
        assertThat(Instants.plainUtc(text)).isNull();
    }
}
