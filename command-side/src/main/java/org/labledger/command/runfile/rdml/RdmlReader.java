package org.labledger.command.runfile.rdml;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.labledger.command.runfile.content.Content;
import org.labledger.command.runfile.content.ZipArchive;
import org.labledger.command.runfile.plate.Plate;
import org.labledger.command.runfile.value.FileFault;
import org.labledger.command.runfile.value.RunTimes;
import org.labledger.kernel.run.Observation;
import org.labledger.kernel.run.PcrRun;

/** Reads RDML, zipped or as bare XML. */
public final class RdmlReader {

    private static final Pattern ROOT = Pattern.compile("<(\\w+:|!DOCTYPE )?rdml[\\s>/]");
    /** What software calls an experiment that nobody has named. */
    private static final Pattern NO_NAME =
            Pattern.compile("All Wells|\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private RdmlReader() {}

    /** Empty when the file is not RDML. */
    public static Optional<PcrRun> read(Content content, RunTimes times) {
        if (!ZipArchive.isZip(content.bytes())) {
            return isRdml(content.opening())
                    ? Optional.of(read(new ByteArrayInputStream(content.bytes()), List.of(), times))
                    : Optional.empty();
        }
        try (ZipArchive zip = ZipArchive.open(content.bytes())) {
            List<ZipArchive.Member> members = zip.members();
            // The member's name varies from maker to maker.
            List<ZipArchive.Member> documents =
                    members.stream().filter(member -> isRdml(member.opening())).toList();
            if (documents.size() > 1) {
                throw FileFault.severalPlates("the zip has " + documents.size() + " RDML documents");
            }
            return documents.stream().findFirst().map(document -> read(document.open(), members, times));
        }
    }

    private static boolean isRdml(String opening) {
        return opening.startsWith("<") && ROOT.matcher(opening).find();
    }

    private static PcrRun read(InputStream xml, List<ZipArchive.Member> members, RunTimes times) {
        RdmlDocument document = RdmlDocument.read(xml);
        List<RdmlRun> runs = document.plate();
        RdmlRun first = runs.get(0);
        Plate plate = new Plate();
        if (first.isFromLightCycler96()
                || members.stream().anyMatch(member -> member.name().equals(LightCyclerProject.CALLS))) {
            LightCyclerProject project = LightCyclerProject.read(members);
            runs.forEach(run -> addLightCyclerRun(plate, document, run, project));
        } else {
            runs.forEach(run -> addRun(plate, document, run));
        }
        String name = NO_NAME.matcher(first.experiment()).matches() ? null : first.experiment();
        return new PcrRun(name, first.instrument(), times.read(first.date()), plate.wells());
    }

    private static void addRun(Plate plate, RdmlDocument document, RdmlRun run) {
        int lastCycle = document.lastCycle(run);
        for (RdmlRun.React react : run.reacts()) {
            RdmlSample sample = document.sampleOf(react);
            for (RdmlData data : react.data()) {
                Observation observation = data.observation(
                        sample.task(data.target()),
                        CalledCq.of(data.cq(), lastCycle),
                        sample.quantityOf(data.target()),
                        false);
                plate.add(react.place(), run.position(react), react.sampleId(), observation);
            }
        }
    }

    /** Here a sample's id is a GUID, and its name is the description. */
    private static void addLightCyclerRun(Plate plate, RdmlDocument document, RdmlRun run, LightCyclerProject project) {
        for (RdmlRun.React react : run.reacts()) {
            RdmlSample sample = document.sampleOf(react);
            for (RdmlData data : react.data()) {
                plate.add(
                        react.place(),
                        run.position(react),
                        sample.description(),
                        project.observation(run, react, sample, data));
            }
        }
    }
}
