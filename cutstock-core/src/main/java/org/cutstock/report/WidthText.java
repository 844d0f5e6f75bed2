package org.cutstock.report;

import static java.util.Objects.requireNonNull;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.explanation.WidthExplanation;
import org.cutstock.result.WidthTable;

/** A study of roll widths as plain text, at most 100 characters wide. Thread-safe. */
public final class WidthText {
    private WidthText() {}

    /**
     * Writes the report.
     *
     * @param table what a study found
     * @return the sets, each width's share of the paper, and what stops the sets that have no plan
     */
    public static String of(WidthTable table) {
        WidthExplanation explanation = new WidthExplanation(requireNonNull(table, "table"));
        return Stream.of(
                        Stream.of(Lines.paragraph(0, explanation.method())),
                        explanation.warnings().stream().map(warning -> Lines.paragraph(0, "Warning: " + warning)),
                        Stream.of(explanation.sets(), explanation.shares(), explanation.obstacles())
                                .filter(grid -> !grid.isEmpty())
                                .map(grid -> Table.of(grid).under(grid.name())))
                .flatMap(parts -> parts)
                .collect(Collectors.joining());
    }
}
