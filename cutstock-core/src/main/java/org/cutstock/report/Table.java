package org.cutstock.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutstock.explanation.Grid;

/** Aligned columns that fit the page: the widest give way, and their cells run over several lines. */
final class Table {
    private static final String GAP = "  ";

    /** Cells, and the ready-made text that stands above them. */
    private record Row(String above, List<String> cells) {}

    private final String alignments;
    private final List<Row> rows = new ArrayList<>();
    private String pending = "";

    /** Takes a letter a column: {@code l} for left, {@code r} for right, {@code -} for a column that is left out. */
    Table(String alignments) {
        this.alignments = alignments;
    }

    /** Lays out a grid, less its blank columns. */
    static Table of(Grid whole) {
        Grid grid = whole.withoutBlankColumns();
        List<Grid.Column> columns = grid.columns();
        Figures figures = new Figures(grid.unit());
        Table table = new Table(columns.stream()
                .map(column -> column.measure().isNumber() ? "r" : "l")
                .collect(Collectors.joining()));
        if (!grid.note().isEmpty()) {
            table.note(2, grid.note());
        }
        table.row(columns.stream()
                .map(column -> column.header().replace('²', '2'))
                .toArray());
        for (List<Object> cells : grid.rows()) {
            table.row(IntStream.range(0, cells.size())
                    .mapToObj(c -> figures.cell(columns.get(c).measure(), cells.get(c)))
                    .toArray());
        }
        return table;
    }

    Table row(Object... cells) {
        rows.add(new Row(
                pending,
                IntStream.range(0, alignments.length())
                        .filter(i -> alignments.charAt(i) != '-')
                        .mapToObj(i -> i < cells.length ? Lines.escape(cells[i].toString()) : "")
                        .toList()));
        pending = "";
        return this;
    }

    /** Puts a paragraph above the next row. */
    void note(int indent, String text) {
        pending += Lines.paragraph(indent, text);
    }

    /** The table below a heading, after a blank line. */
    String under(String heading) {
        return "\n" + heading + "\n" + "-".repeat(heading.length()) + "\n" + render();
    }

    private String render() {
        String sides = alignments.replace("-", "");
        int[] widths = widths(sides.length());
        StringBuilder text = new StringBuilder();
        for (Row row : rows) {
            text.append(row.above());
            List<List<String>> cells = IntStream.range(0, widths.length)
                    .mapToObj(i -> Lines.wrap(row.cells().get(i), widths[i]))
                    .toList();
            int height = cells.stream().mapToInt(List::size).max().orElse(0);
            for (int level = 0; level < height; level++) {
                StringBuilder line = new StringBuilder();
                for (int i = 0; i < widths.length; i++) {
                    String part = level < cells.get(i).size() ? cells.get(i).get(level) : "";
                    String padding = " ".repeat(widths[i] - Lines.width(part));
                    line.append(GAP).append(sides.charAt(i) == 'l' ? part + padding : padding + part);
                }
                text.append(line.toString().stripTrailing()).append('\n');
            }
        }
        return text.toString();
    }

    private int[] widths(int columns) {
        int[] widths = new int[columns];
        for (Row row : rows) {
            Arrays.setAll(
                    widths, i -> Math.max(widths[i], Lines.width(row.cells().get(i))));
        }
        for (int cap = Lines.PAGE_WIDTH;
                Arrays.stream(widths).sum() + columns * GAP.length() > Lines.PAGE_WIDTH;
                cap--) {
            int most = cap;
            Arrays.setAll(widths, i -> Math.min(widths[i], most));
        }
        return widths;
    }
}
