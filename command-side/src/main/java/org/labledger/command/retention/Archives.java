package org.labledger.command.retention;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.json.Json;
import org.labledger.kernel.ledger.DurableFile;
import org.labledger.kernel.ledger.Sha256;
import org.labledger.kernel.proof.NotProven;
import org.labledger.kernel.proof.SealedEvent;
import org.labledger.kernel.proof.SealedEvents;
import org.labledger.kernel.retention.RetentionEvent.Archive;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Files of purged entries: gzipped JSON lines as in an evidence bundle, each of which still matches its leaf in the ledger. */
@Component
class Archives {

    private final Path folder;
    private final SealedEvents events;
    private final JdbcClient db;

    Archives(ArchiveFolder folder, SealedEvents events, @Qualifier("ledger") JdbcClient db) {
        this.folder = folder.path();
        this.events = events;
        this.db = db;
    }

    /** Returns only once the file is on disk and has been read back whole. */
    Archive write(SiteName site, List<SealedEvent> batch) {
        try {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream lines = new GZIPOutputStream(packed)) {
                for (SealedEvent event : batch) {
                    lines.write(Json.MAPPER.writeValueAsBytes(event));
                    lines.write('\n');
                }
            }
            String hash = Sha256.hex(packed.toByteArray());
            // Named by its content, so that a purge that goes on, or a second one, cannot write over another archive.
            Archive archive = new Archive(
                    "entries-" + batch.get(0).header().position() + "-" + hash.substring(0, 12) + ".ndjson.gz",
                    hash,
                    batch.size());
            DurableFile.write(folder.resolve(archive.name()), packed.toByteArray());
            if (!read(site, archive).equals(batch)) {
                throw new NotProven("The archive " + archive.name() + " does not read back as it was written.");
            }
            return archive;
        } catch (IOException e) {
            throw new Refusal(
                    Refusal.Kind.UNAVAILABLE,
                    "archive_failed",
                    "The archive cannot be written, so its entries were not purged.");
        }
    }

    List<Archive> of(SiteName site) {
        return db.sql("select name, sha256, entries from ledger.archive where site = ? order by name")
                .param(site.value())
                .query((row, n) -> new Archive(row.getString(1), row.getString(2), row.getInt(3)))
                .list();
    }

    /** The archive's events, once each is known to be the one that the ledger's leaf stands for. Else throws {@link NotProven}. */
    List<SealedEvent> read(SiteName site, Archive archive) {
        try {
            byte[] packed = Files.readAllBytes(folder.resolve(archive.name()));
            if (!Sha256.hex(packed).equals(archive.sha256())) {
                throw new NotProven("The archive " + archive.name() + " was altered.");
            }
            try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                    new GZIPInputStream(new ByteArrayInputStream(packed)), StandardCharsets.UTF_8))) {
                List<SealedEvent> archived = lines.lines()
                        .map(line -> Json.read(line, SealedEvent.class))
                        .toList();
                archived.forEach(event -> requireLeaf(site, event));
                return archived;
            }
        } catch (IOException e) {
            throw new NotProven("The archive " + archive.name() + " is not in the archive folder, or cannot be read.");
        }
    }

    private void requireLeaf(SiteName site, SealedEvent event) {
        byte[] leaf = event.checkedLeafHash();
        if (event.payload() == null
                || events.leafHashes(site, event.header().siteSequence() - 1, 1).stream()
                        .noneMatch(stored -> Arrays.equals(stored, leaf))) {
            throw new NotProven(event.label() + " of the archive is not the one in the ledger.");
        }
    }
}
