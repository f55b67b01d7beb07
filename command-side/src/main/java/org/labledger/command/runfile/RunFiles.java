package org.labledger.command.runfile;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.labledger.command.runfile.abi.AbiReader;
import org.labledger.command.runfile.content.Content;
import org.labledger.command.runfile.json.JsonRunReader;
import org.labledger.command.runfile.rdml.RdmlReader;
import org.labledger.command.runfile.value.RunTimes;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.run.PcrRun;

/** Finds an upload's format from its content and reads the run in it. */
public final class RunFiles {

    /** A reader gives nothing for a file that is not its own, and refuses one that is its own but is faulty. */
    private record Format(String id, String description, RunReader reader) {}

    private interface RunReader {
        Optional<PcrRun> read(Content content, RunTimes times);
    }

    private static final List<Format> FORMATS = List.of(
            new Format("rdml", "RDML 1.0 to 1.4 (zipped or bare XML, and LightCycler 96 projects)", RdmlReader::read),
            new Format("labledger-json", "LabLedger's own JSON", JsonRunReader::read),
            new Format("abi-text", "Applied Biosystems text and CSV exports", AbiReader::read));

    private RunFiles() {}

    /** Gives a run or throws a {@link Refusal}, whatever the bytes. */
    public static ReadRun read(List<RunFile> files, ReadOptions options) {
        Content content = new Content(onlyFile(files).content());
        RunTimes times = new RunTimes(options.zone(), options.runAt() != null);
        try {
            return FORMATS.stream()
                    .flatMap(format ->
                            format.reader().read(content, times).map(run -> new ReadRun(format.id(), run)).stream())
                    .findFirst()
                    .orElseThrow(RunFiles::unknownFormat);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (RuntimeException e) {
            // Parsing libraries answer some damaged input with unchecked exceptions of their own.
            Refusal refusal =
                    Refusal.malformed("unreadable_file", "The file is damaged and cannot be read. Export it again.");
            refusal.initCause(e);
            throw refusal;
        }
    }

    private static RunFile onlyFile(List<RunFile> files) {
        if (files.size() > 1) {
            throw Refusal.invalid(
                    "several_files", "The upload has " + files.size() + " files. Send one file for each run.");
        }
        if (files.isEmpty() || files.get(0).content().length == 0) {
            throw Refusal.malformed("empty_file", "The upload has no file, or the file is empty.");
        }
        if (files.get(0).content().length > RunFile.MAX_BYTES) {
            throw Refusal.tooLarge(
                    "The file is larger than " + RunFile.MAX_BYTES / (1024 * 1024) + " MiB, which is the limit.");
        }
        return files.get(0);
    }

    private static Refusal unknownFormat() {
        String known = FORMATS.stream().map(Format::description).collect(Collectors.joining("; "));
        return Refusal.invalid("unknown_format", "The file's format is not recognised. These are read: " + known + ".");
    }
}
