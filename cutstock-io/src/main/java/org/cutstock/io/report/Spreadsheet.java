package org.cutstock.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cutstock.explanation.Grid;
import org.cutstock.explanation.Labels;
import org.cutstock.explanation.Measure;
import org.cutstock.problem.Length;

/** Turns a grid into what a spreadsheet holds: texts, dates and bare numbers, with a column for each label. */
final class Spreadsheet {
    private Spreadsheet() {}

    static Grid of(Grid grid) {
        Set<String> taken = grid.columns().stream().map(Grid.Column::header).collect(Collectors.toSet());
        List<Grid.Column> columns = new ArrayList<>();
        List<Function<List<Object>, Object>> cells = new ArrayList<>();
        for (int c = 0; c < grid.columns().size(); c++) {
            int at = c;
            Grid.Column column = grid.columns().get(c);
            if (column.measure() == Measure.LABELS) {
                for (String name : labelNames(grid, c)) {
                    columns.add(new Grid.Column(taken.contains(name) ? "Label " + name : name, Measure.TEXT));
                    cells.add(row -> row.get(at) instanceof Labels labels
                            ? labels.texts().getOrDefault(name, "")
                            : "");
                }
            } else {
                columns.add(column);
                cells.add(row -> bare(grid, column.measure(), row.get(at)));
            }
        }
        List<List<Object>> rows = grid.rows().stream()
                .map(row -> cells.stream().map(cell -> cell.apply(row)).toList())
                .toList();
        return new Grid(grid.name(), grid.note(), grid.unit(), columns, rows);
    }

    private static List<String> labelNames(Grid grid, int column) {
        return grid.rows().stream()
                .map(row -> row.get(column))
                .filter(Labels.class::isInstance)
                .flatMap(cell -> ((Labels) cell).texts().keySet().stream())
                .distinct()
                .toList();
    }

    private static Object bare(Grid grid, Measure measure, Object cell) {
        return cell instanceof Length length
                ? length.to(measure == Measure.RUN ? grid.unit().forRuns() : grid.unit())
                : cell;
    }
}
