package org.cutstock.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutstock.backend.LpSolution;
import org.cutstock.programme.LinearProgramme;
import org.cutstock.programme.LinearProgramme.Column;

/**
 * A part of a programme that shares no row or column with the rest, as grades that share no stock or hours do. A simplex
 * takes about the cube of the rows, so blocks are solved apart.
 */
final class Block {
    /** Independent parts are joined up to this many rows, since each call of a back end has a cost of its own. */
    private static final int FEWEST_ROWS = 50;

    private final LinearProgramme whole;
    private final List<Integer> rows = new ArrayList<>();
    private final List<Integer> columns = new ArrayList<>();

    private Block(LinearProgramme whole) {
        this.whole = whole;
    }

    /** Splits a programme into one block or more. */
    static List<Block> of(LinearProgramme whole) {
        int[] parent = IntStream.range(0, whole.rows().size()).toArray();
        for (Column column : whole.columns()) {
            for (int k = 1; k < column.size(); k++) {
                parent[root(parent, column.row(k))] = root(parent, column.row(0));
            }
        }
        int[] size = new int[parent.length];
        IntStream.range(0, parent.length).forEach(row -> size[root(parent, row)]++);
        List<Block> blocks = new ArrayList<>(List.of(new Block(whole)));
        Block[] byRoot = new Block[parent.length];
        int promised = 0;
        for (int row = 0; row < parent.length; row++) {
            int root = root(parent, row);
            if (byRoot[root] == null) {
                if (promised >= FEWEST_ROWS) {
                    blocks.add(new Block(whole));
                    promised = 0;
                }
                byRoot[root] = blocks.get(blocks.size() - 1);
                promised += size[root];
            }
            byRoot[root].rows.add(row);
        }
        for (int j = 0; j < whole.columns().size(); j++) {
            Column column = whole.columns().get(j);
            (column.size() == 0 ? blocks.get(0) : byRoot[root(parent, column.row(0))]).columns.add(j);
        }
        return blocks;
    }

    private static int root(int[] parent, int row) {
        int at = row;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    LinearProgramme programme() {
        if (rows.size() == whole.rows().size()) {
            return whole;
        }
        Map<Integer, Integer> places = new HashMap<>();
        rows.forEach(row -> places.put(row, places.size()));
        return LinearProgramme.of(
                rows.stream().map(whole.rows()::get).toList(),
                columns.stream()
                        .map(j -> renumbered(whole.columns().get(j), places))
                        .toList());
    }

    private static Column renumbered(Column column, Map<Integer, Integer> places) {
        int[] rows = new int[column.size()];
        double[] entries = new double[column.size()];
        Arrays.setAll(rows, k -> places.getOrDefault(column.row(k), -1));
        Arrays.setAll(entries, column::coefficient);
        return Column.of(column.name(), column.cost(), rows, entries).withBounds(column.lower(), column.upper());
    }

    /** Puts this block's answer at its places in the answer to the whole. */
    void copy(LpSolution answer, double[] values, double[] duals) {
        scatter(answer.values(), columns, values);
        scatter(answer.duals(), rows, duals);
    }

    private static void scatter(double[] from, List<Integer> places, double[] to) {
        for (int i = 0; i < from.length; i++) {
            to[places.get(i)] = from[i];
        }
    }
}
