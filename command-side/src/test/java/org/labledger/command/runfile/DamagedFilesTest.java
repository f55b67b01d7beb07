package org.labledger.command.runfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labledger.command.runfile.Samples.read;
import static org.labledger.command.runfile.Samples.zip;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.run.PcrRun;

class DamagedFilesTest {

    private static final byte[] TELLING_BYTES = "\t\n\r,;.\"'<>/&[]{}-=:019eEA \0".getBytes(StandardCharsets.US_ASCII);
    private static final List<byte[]> FILES = List.of(
            Samples.ABI.getBytes(StandardCharsets.UTF_8),
            Samples.JSON.getBytes(StandardCharsets.UTF_8),
            Samples.RDML.getBytes(StandardCharsets.UTF_8),
            zip(Map.of("rdml_data.xml", Samples.RDML)));

    @Property(tries = 400, seed = "20260302")
    void aCutFileGivesARunOrANamedCause(@ForAll Random random) {
        byte[] file = FILES.get(random.nextInt(FILES.size()));

        assertRunOrNamedCause(Arrays.copyOf(file, random.nextInt(file.length)));
    }

    @Property(tries = 2000, seed = "20260302")
    void anAlteredFileGivesARunOrANamedCause(@ForAll Random random) {
        byte[] file = FILES.get(random.nextInt(FILES.size())).clone();
        for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
            file[random.nextInt(file.length)] = random.nextBoolean()
                    ? (byte) random.nextInt()
                    : TELLING_BYTES[random.nextInt(TELLING_BYTES.length)];
        }

        assertRunOrNamedCause(file);
    }

    private static void assertRunOrNamedCause(byte[] file) {
        PcrRun run;
        try {
            run = read(file);
        } catch (Refusal refusal) {
            // A cause is attached only where an unforeseen exception was caught.
            if (refusal.getCause() != null) {
                throw refusal;
            }
            return;
        }
        assertThat(read(Json.MAPPER.writeValueAsString(run))).isEqualTo(run);
    }
}
