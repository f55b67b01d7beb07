package org.labledger.command.runfile.value;

import org.labledger.kernel.input.Refusal;

/** The refusals that every format has in common, so that a client sees one code for one cause. */
public final class FileFault {

    private FileFault() {}

    public static Refusal cutOff(String evidence) {
        return Refusal.malformed(
                "cut_off_file", "The file is cut off or incomplete: " + evidence + ". Export it again.");
    }

    public static Refusal noResults(String evidence) {
        return Refusal.invalid(
                "no_results",
                "The file holds no results: " + evidence + ". Analyse the run and export it with its results.");
    }

    public static Refusal severalPlates(String evidence) {
        return Refusal.invalid(
                "several_plates",
                "The file holds more than one plate: " + evidence + ". Export each plate to a file of its own.");
    }
}
