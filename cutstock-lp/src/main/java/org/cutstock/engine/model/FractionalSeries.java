package org.cutstock.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * How far a relaxed solution runs a column.
 *
 * @param column the column
 * @param metres the length in all
 */
public record FractionalSeries(Column column, double metres) {
    /** Lists the columns of a map with their lengths, in its order. */
    public static List<FractionalSeries> listOf(Map<Column, Double> metres) {
        List<FractionalSeries> all = new ArrayList<>();
        metres.forEach((column, length) -> all.add(new FractionalSeries(column, length)));
        return all;
    }

    /** The repetitions, which need not be whole. */
    public double repetitions() {
        return metres / column.metres(1);
    }
}
