package org.cutstock.io.orders;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.io.header.Header;
import org.cutstock.io.header.Heading;
import org.cutstock.io.orders.Vocabulary.Term;
import org.cutstock.io.table.Row;

/** Keeps orders on different boards from sharing a grade, where a list gives the flute and the papers apart. */
final class Boards {
    private Boards() {}

    /**
     * Joins the columns of papers to a grade that the user has not mapped, if any two orders of one grade differ in
     * them. Otherwise the grade keeps its plain name, which the plant's rolls may go by.
     */
    static void join(Columns columns, Settings settings, Findings findings) throws IOException {
        List<Heading> grades = columns.all(OrderColumn.GRADE);
        List<Heading> papers = papers(columns, grades.stream().allMatch(Vocabulary::isFlute));
        if (columns.isMapped(OrderColumn.GRADE) || settings.lengthsOnly || papers.isEmpty()) {
            return;
        }

        columns.assign(
                OrderColumn.GRADE,
                Stream.concat(grades.stream(), papers.stream()).toList());
        Map<List<String>, List<String>> boards = new HashMap<>();
        Set<List<String>> mixed = new HashSet<>();
        RowFilter filter = new RowFilter(columns);
        RowKinds.scan(columns, settings, row -> {}, (row, kind) -> {
            if (kind == RowKinds.Kind.ORDER && mixed.isEmpty() && filter.picks(row)) {
                List<String> grade = texts(row, grades);
                if (!boards.computeIfAbsent(grade, any -> texts(row, papers)).equals(texts(row, papers))) {
                    mixed.add(grade);
                }
            }
        });
        if (mixed.isEmpty()) {
            columns.reassign(OrderColumn.GRADE, grades);
            return;
        }
        findings.warn(
                Finding.Kind.CHOICE_OF_COLUMN,
                OrderColumn.GRADE,
                "Orders differ in " + Header.listed(papers) + ", so the grade is made of "
                        + columns.all(OrderColumn.GRADE).stream()
                                .map(Heading::text)
                                .collect(Collectors.joining("+"))
                        + ". To have it so every day, or otherwise, map it" + Columns.asWith(OrderColumn.GRADE));
    }

    // Beside a flute, the material is the board, unless it is an ERP's long number for the product.
    private static List<Heading> papers(Columns columns, boolean fluteAlone) {
        return columns.free()
                .filter(heading -> columns.termsOf(heading).containsKey(Term.PAPER)
                        || (fluteAlone
                                && columns.termsOf(heading).containsKey(Term.GRADE)
                                && columns.header()
                                        .sample(heading)
                                        .noneMatch(cell -> cell.text().matches("\\d{5,}"))))
                .toList();
    }

    static List<String> texts(Row row, List<Heading> headings) {
        return headings.stream()
                .map(heading -> row.cell(heading.index()).text())
                .toList();
    }
}
