package org.cutstock.io.report;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutstock.explanation.Grid;
import org.cutstock.explanation.Measure;
import org.cutstock.explanation.Words;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;

/** A grid as {@code grid.mustache} shows it. */
final class GridView {
    /** More rows than this would push the rest of the page out of sight, so they start folded. */
    static final int MOST_OPEN_ROWS = 40;

    private GridView() {}

    /** A view of each grid that has rows. */
    static List<Map<String, Object>> of(Grid... grids) {
        return List.of(grids).stream()
                .filter(grid -> !grid.isEmpty())
                .map(grid -> view(grid.withoutBlankColumns()))
                .toList();
    }

    private static Map<String, Object> view(Grid grid) {
        List<Grid.Column> columns = grid.columns();
        return Map.of(
                "name", grid.name(),
                "note", grid.note(),
                "open", grid.rows().size() <= MOST_OPEN_ROWS,
                "size", Words.counted(grid.rows().size(), "row"),
                "heads",
                        columns.stream()
                                .map(column -> cell(column.measure(), column.header()))
                                .toList(),
                "rows",
                        grid.rows().stream()
                                .map(row -> Map.of(
                                        "cells",
                                        IntStream.range(0, row.size())
                                                .mapToObj(c -> cell(
                                                        columns.get(c).measure(),
                                                        text(columns.get(c).measure(), row.get(c), grid.unit())))
                                                .toList()))
                                .toList());
    }

    private static Map<String, String> cell(Measure measure, String text) {
        return Map.of("kind", measure.isNumber() ? "n" : measure == Measure.DATE ? "date" : "id", "text", text);
    }

    private static String text(Measure measure, Object cell, LengthUnit unit) {
        if (cell instanceof Length length) {
            return measure == Measure.RUN ? Numerals.runNumber(length, unit) : Numerals.size(length, unit);
        }
        if (cell instanceof Double number) {
            return Numerals.decimals(number, measure == Measure.WEIGHT || measure == Measure.AREA ? 0 : 2);
        }
        if (cell instanceof Long count) {
            return Numerals.whole(count);
        }
        return cell instanceof LocalDate date ? Words.day(date) : cell.toString();
    }
}
