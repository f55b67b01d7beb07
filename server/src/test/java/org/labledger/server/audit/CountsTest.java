package org.labledger.server.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.ledger.Sha256;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.Nodes;
import org.labledger.server.testing.OtherPostgres;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** Totals come from counts at several grains and spans of time. Each must give what counting the entries gives. */
class CountsTest {

    private record Sent(String username, String area, String changeType, Instant createdAt) {}

    private final Random random = new Random(20260302);

    @Test
    void totalsAndPagesEqualAPlainFilterOverMonths() {
        Lab lab = new Lab();
        List<Sent> sent = Stream.generate(
                        () -> new Sent(pick("ann", "bob", "cy"), pick("a", "b"), pick("x", "y"), moment()))
                .limit(600)
                .toList();
        lab.submit(Json.MAPPER.writeValueAsString(sent));

        for (int trial = 0; trial < 120; trial++) {
            List<Instant> ends = Stream.generate(this::moment).limit(2).sorted().toList();
            Map<String, Predicate<Sent>> filters = new TreeMap<>(Map.of(
                    "from=" + ends.get(0),
                    entry -> !entry.createdAt().isBefore(ends.get(0)),
                    "usernames=ann" + (trial % 3 == 0 ? "&usernames=cy" : ""),
                    trial % 3 == 0
                            ? entry -> !entry.username().equals("bob")
                            : entry -> entry.username().equals("ann"),
                    "areas=a",
                    entry -> entry.area().equals("a"),
                    "change_types=x",
                    entry -> entry.changeType().equals("x")));
            filters.keySet().removeIf(filter -> random.nextBoolean());
            // Without an end, the site's own entries of today would match too.
            if (!filters.containsKey("areas=a") || random.nextBoolean()) {
                filters.put("to=" + ends.get(1), entry -> !entry.createdAt().isAfter(ends.get(1)));
            }
            List<Instant> expected = sent.stream()
                    .filter(entry -> filters.values().stream().allMatch(filter -> filter.test(entry)))
                    .map(Sent::createdAt)
                    .sorted(Comparator.reverseOrder())
                    .toList();

            String query = String.join("&", filters.keySet());
            JsonNode page = lab.auditor().get("/api/audits?page=2&" + query).expect(200);

            assertThat(page.at("/meta/total").asInt()).as(query).isEqualTo(expected.size());
            assertThat(Nodes.column(page.path("data"), "created_at"))
                    .as(query)
                    .isEqualTo(expected.stream()
                            .skip(10)
                            .limit(10)
                            .map(Instant::toString)
                            .toList());
            assertThat(page.at("/meta/next_cursor").isString()).as(query).isEqualTo(expected.size() > 20);
        }
    }

    @Test
    void theCountsOfAnEarlierVersionAreCarriedOver() {
        OtherPostgres database = new OtherPostgres();
        Map<String, String> address = database.settings("");
        var flyway = Flyway.configure()
                .dataSource(
                        "jdbc:postgresql://127.0.0.1:" + address.get("PORT") + "/" + address.get("DATABASE"),
                        address.get("USERNAME"),
                        address.get("PASSWORD"))
                .schemas("views")
                .locations("classpath:db/views");
        flyway.target("4").load().migrate();
        JdbcClient sql = database.superuser();
        sql.sql("""
                insert into views.audit_facet select gen_random_uuid(), 'Süd', name, 'a', 'x', 'A_X', 'data', 'order', 'lis' from unnest(array['ann', 'bob']) name;
                insert into views.audit_day select site, day, facet, 2 from views.audit_facet, unnest(cast('{2026-02-27,2026-02-28,2026-03-01}' as date[])) day""").update();

        flyway.target("5").load().migrate();

        String kind = "\0a\0x\0A_X\0data\0order\0lis";
        Function<String, List<String>> countsOf = facet -> sql.sql("""
                select concat_ws(' ', monthly, start, entries) from views.audit_count join views.audit_facet using (site, facet)
                where facet = ? order by monthly, start""")
                .param(Sha256.shortened(Sha256.ofLines(facet)))
                .query(String.class)
                .list();
        List<String> ofBoth =
                List.of("f 2026-02-27 4", "f 2026-02-28 4", "f 2026-03-01 4", "t 2026-02-01 8", "t 2026-03-01 4");
        assertThat(countsOf.apply("Süd\0site")).isEqualTo(ofBoth);
        assertThat(countsOf.apply("Süd\0kind" + kind)).isEqualTo(ofBoth);
        assertThat(countsOf.apply("Süd\0user\0ann"))
                .containsExactly(
                        "f 2026-02-27 2", "f 2026-02-28 2", "f 2026-03-01 2", "t 2026-02-01 4", "t 2026-03-01 2");
        assertThat(countsOf.apply("Süd\0user_and_kind\0bob" + kind))
                .containsExactly("t 2026-02-01 4", "t 2026-03-01 2");
    }

    /** On or beside midnight, half of the time that of a month's first day. */
    private Instant moment() {
        LocalDate month = LocalDate.of(2023, 11, 1).plusMonths(random.nextInt(6));
        return month.plusDays(random.nextBoolean() ? 0 : random.nextInt(28))
                .atStartOfDay(ZoneOffset.UTC)
                .toInstant()
                .plusNanos(1000L * (random.nextInt(3) - 1));
    }

    private String pick(String... values) {
        return values[random.nextInt(values.length)];
    }
}
