package org.labledger.command.kit.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A draft's notes. One that holds for many mixes is said once. */
final class DraftNotes {
    private static final int NAMED_MIXES = 8;

    private final Map<String, List<String>> mixesByNote = new LinkedHashMap<>();

    void add(String note) {
        mixesByNote.putIfAbsent(note, new ArrayList<>());
    }

    void add(String mix, String note) {
        mixesByNote.computeIfAbsent(note, key -> new ArrayList<>()).add(mix);
    }

    List<String> all() {
        return mixesByNote.entrySet().stream()
                .map(note -> heading(note.getValue()) + note.getKey())
                .toList();
    }

    private static String heading(List<String> mixes) {
        if (mixes.isEmpty()) {
            return "";
        }
        String named = mixes.stream().limit(NAMED_MIXES).collect(Collectors.joining(", "));
        return named + (mixes.size() > NAMED_MIXES ? " and " + (mixes.size() - NAMED_MIXES) + " more mixes: " : ": ");
    }
}
