package org.labledger.server.submission;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labledger.server.testing.Answer;
import org.labledger.server.testing.Client;
import org.labledger.server.testing.Lab;
import tools.jackson.databind.JsonNode;

/** Kits and submitted entries as people and older systems write them. */
class EncodingsAndDatesTest {

    private static final String ENTRY =
            "{\"area\":\"a\",\"change_type\":\"x\",\"username\":\"%s\",\"created_at\":\"%s\"}";

    private final Lab lab = new Lab("Europe/Berlin");
    private final Client lis = lab.user("integrator");

    @ParameterizedTest
    @CsvSource({
        "UTF-16, Zoë Müller,",
        "windows-1252, Zoë Müller,",
        "x-MacRoman, Zoë Müller,",
        "windows-1251, Иванова, windows-1251"
    })
    void aNameComesThroughWhateverTheEncoding(String encoding, String name, String parameter) {
        String query = parameter == null ? "" : "?encoding=" + parameter;

        lis.upload(
                        "/api/audits" + query,
                        ENTRY.formatted(name, "2026-03-02T09:30:00Z").getBytes(Charset.forName(encoding)))
                .expect(201);
        JsonNode kit = lab.manager()
                .send(
                        "PUT",
                        "/api/kit" + query,
                        null,
                        Lab.KIT.replace("Enteric", name).getBytes(Charset.forName(encoding)))
                .expect(200);

        assertThat(lab.submitted().get(0).path("username").asString()).isEqualTo(name);
        assertThat(kit.at("/mixes/1/name").asString()).isEqualTo(name);
    }

    @Test
    void anotherCodePageOrDamagedUtf8IsNeverGuessedAt() {
        byte[] cyrillic = ENTRY.formatted("Иванова", "2026-03-02T09:30:00Z").getBytes(Charset.forName("windows-1251"));
        byte[] damaged = ENTRY.formatted("René x", "2026-03-02T09:30:00Z")
                .replace(" x", " é")
                .getBytes(StandardCharsets.UTF_8);
        int last = new String(damaged, StandardCharsets.ISO_8859_1).lastIndexOf('Ã');
        damaged[last] = ' ';

        assertThat(lis.upload("/api/audits", cyrillic).problem(400, "unreadable_text"))
                .contains("line 1", "encoding");
        lis.upload("/api/audits", damaged).problem(400, "unreadable_text");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "22/03/2026 09:30",
                "3/22/2026 9:30 AM",
                "22.03.2026 09:30:00",
                "2026/03/22 09:30",
                "22 Mar 2026 08:30 UTC",
                "2026-03-22 09:30:00+01",
                "1774168200",
                "1774168200000"
            })
    void aTimeIsReadHoweverItIsSpelled(String time) {
        lab.submit(ENTRY.formatted("u", time));

        assertThat(lab.submitted().get(0).path("created_at").asString()).isEqualTo("2026-03-22T08:30:00Z");
    }

    @Test
    void aDateThatCanBeReadTwoWaysNeedsItsOrder() {
        String entry = ENTRY.formatted("u", "01/02/2026 10:00");
        assertThat(lis.post("/api/audits", entry).problem(400, "invalid_time")).contains("created_at", "date_order");

        lis.post("/api/audits?date_order=dmy", entry).expect(201);

        assertThat(lab.submitted().get(0).path("created_at").asString()).isEqualTo("2026-02-01T09:00:00Z");
    }

    @Test
    void aKitsDatesAreReadUnlessTheyAreAmbiguous() {
        Function<String, Answer> save = date ->
                lab.manager().put("/api/kit?reason=r", Lab.KIT.replace("sd: 0.5", "sd: 0.5, from: '" + date + "'"));

        assertThat(Stream.of("22/03/2026", "2026/03/22", "22 Mar 2026", "March 22, 2026"))
                .extracting(date -> save.apply(date)
                        .expect(200)
                        .at("/mixes/0/controls/0/limits/0/from")
                        .asString())
                .containsOnly("2026-03-22");
        assertThat(save.apply("01/02/2026").problem(422, "invalid_field"))
                .contains("limits[0].from", "either way round");
    }
}
