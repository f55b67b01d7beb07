package org.labledger.command.kit.document;

import java.io.InputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labledger.command.runfile.content.WholeText;
import org.labledger.kernel.input.Bodies;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.input.StrictJson;
import org.labledger.kernel.kit.Kit;
import org.labledger.kernel.kit.Mix;
import tools.jackson.databind.JsonNode;

/** Reads a kit. Nothing in the document is passed over: what is not understood is refused with its path. */
public final class KitDocuments {
    private static final String WHAT = "The kit";
    private static final int MAX_BYTES = 1024 * 1024;
    static final int MAX_MIXES = 1000;
    private static final int MAX_OUTCOMES = 1000;
    /** YAML may open with a brace too, but then its first key has no quotes. */
    private static final Pattern JSON_START = Pattern.compile("\\s*+(\\[|\\{\\s*+(\"|}|$))");

    private KitDocuments() {}

    /** Also takes a draft or a stored kit just as the API gave it out. */
    public static Kit read(byte[] jsonOrYaml) {
        return read(jsonOrYaml, null);
    }

    /** As {@link #read(byte[], String)}, from a request's body. */
    public static Kit read(InputStream body, @Nullable String encoding) {
        return read(Bodies.read(WHAT, body, Bodies.MAX_DOCUMENT_BYTES), encoding);
    }

    /** As {@link #read(byte[])}, in the code page that the sender names if it is not Unicode. */
    public static Kit read(byte[] jsonOrYaml, @Nullable String encoding) {
        if (jsonOrYaml.length > MAX_BYTES) {
            throw Refusal.tooLarge(WHAT + " is larger than 1 MiB.");
        }
        String text = WholeText.decode(WHAT, jsonOrYaml, encoding);
        Map<String, Integer> lines = new HashMap<>();
        JsonNode tree = JSON_START.matcher(text).lookingAt()
                ? StrictJson.read(WHAT, text, JsonNode.class)
                : YamlTree.parse(text, lines);
        try {
            return readDocument(tree);
        } catch (Refusal refusal) {
            throw withLine(refusal, lines);
        }
    }

    /** A refusal begins with its path. What is missing has no line, and takes that of the object that lacks it. */
    private static Refusal withLine(Refusal refusal, Map<String, Integer> lines) {
        String detail = String.valueOf(refusal.getMessage());
        return lines.entrySet().stream()
                .filter(place -> Stream.of(" ", ".", "[").anyMatch(next -> detail.startsWith(place.getKey() + next)))
                .max(Comparator.comparingInt(place -> place.getKey().length()))
                .map(place -> refusal.with("line", place.getValue()))
                .orElse(refusal);
    }

    private static Kit readDocument(JsonNode tree) {
        if (!tree.isObject()) {
            throw Refusal.invalidField(WHAT, "must be a JSON or YAML object with a list of mixes.");
        }
        Section top = new Section("", tree);
        if (!tree.has("kit")) {
            return read(top);
        }
        top.allow(List.of("kit", "notes"));
        return read(new Section("", tree.get("kit")));
    }

    private static Kit read(Section kit) {
        kit.ignore("site", "version", "position", "saved_at", "saved_by");
        kit.allow(List.of("instruments", "accession_pattern", "mixes", "combined_outcomes"));
        List<String> instruments = kit.names("instruments", new UniqueNames());
        String accessionPattern = kit.optionalName("accession_pattern");
        if (accessionPattern != null) {
            AccessionPatterns.check(kit.path("accession_pattern"), accessionPattern);
        }
        UniqueNames names = new UniqueNames();
        List<Section> sections = kit.sections("mixes", MAX_MIXES);
        MixNames mixNames = new MixNames(sections);
        List<Mix> mixes = sections.stream()
                .map(mix -> MixReader.read(mix, names, mixNames, instruments))
                .toList();
        if (mixes.isEmpty()) {
            throw kit.refuse("mixes", "must list at least one mix.");
        }
        OutcomeReader outcomes = new OutcomeReader(mixes, mixNames);
        return new Kit(
                instruments,
                accessionPattern,
                mixes,
                kit.sections("combined_outcomes", MAX_OUTCOMES).stream()
                        .map(outcomes::read)
                        .toList());
    }
}
