package org.labledger.command.runfile.abi;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.labledger.command.runfile.content.Content;
import org.labledger.command.runfile.table.DelimitedText;
import org.labledger.command.runfile.table.Rows;
import org.labledger.command.runfile.value.FileFault;
import org.labledger.command.runfile.value.RunTimes;
import org.labledger.kernel.run.PcrRun;
import org.labledger.kernel.run.Well;

/** Reads the text and CSV exports of Applied Biosystems instruments. */
public final class AbiReader {

    private static final Pattern MAKERS_MARK = Pattern.compile(
            "^[\"*# ]*(Block Type|Experiment File Name|Passive Reference|\\[(Sample Setup|Results)])",
            Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);

    private AbiReader() {}

    /** Empty when the file is not such an export. */
    public static Optional<PcrRun> read(Content content, RunTimes times) {
        Optional<Rows> rows = DelimitedText.withHeader(
                content.text(), header -> AbiTable.isHeader(header) && !AbiTable.isForeign(header));
        if (rows.isEmpty()
                && content.opening().indexOf(0) < 0
                && MAKERS_MARK.matcher(content.opening()).find()) {
            throw FileFault.noResults(
                    "it begins as an Applied Biosystems export, but has no table of wells or is cut off before it");
        }
        return rows.map(found -> read(found, times));
    }

    private static PcrRun read(Rows rows, RunTimes times) {
        Survey survey = Survey.of(rows);
        Setup setup = new Setup();
        Curves curves = new Curves(survey);
        Sections.walk(rows, (table, row) -> {
            switch (table.kind()) {
                case SETUP -> setup.add(survey, table, row);
                case AMPLIFICATION -> curves.addAmplification(table, row);
                case MULTICOMPONENT -> curves.addPassive(table, row);
                case RESULTS, OTHER -> {}
            }
        });
        curves.requireWholeEnding();
        // The tables come in any order, so the results take a pass of their own.
        Results results = new Results(survey, setup, curves);
        Sections.walk(rows, (table, row) -> {
            if (table.kind() == AbiTable.Kind.RESULTS) {
                results.add(table, row);
            }
        });
        List<Well> wells = results.wells();
        RunFacts facts = survey.facts();
        return new PcrRun(facts.name(), facts.instrument(), times.read(facts.time()), wells);
    }
}
