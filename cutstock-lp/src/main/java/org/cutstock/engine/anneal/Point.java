package org.cutstock.engine.anneal;

import java.util.ArrayList;
import java.util.List;
import org.cutstock.engine.model.FractionalSeries;

/** The columns that run, as variables, with their lengths in metres. Immutable: nobody writes to the arrays. */
final class Point {
    final int[] variables;
    final double[] metres;

    Point(int[] variables, double[] metres) {
        this.variables = variables;
        this.metres = metres;
    }

    /** Translates series, whose columns must all be among the variables. */
    static Point of(Variables all, List<FractionalSeries> series) {
        return new Point(
                series.stream().mapToInt(each -> all.variable(each.column())).toArray(),
                series.stream().mapToDouble(FractionalSeries::metres).toArray());
    }

    int size() {
        return variables.length;
    }

    List<FractionalSeries> fractional(Variables all) {
        List<FractionalSeries> series = new ArrayList<>();
        for (int k = 0; k < variables.length; k++) {
            series.add(new FractionalSeries(all.column(variables[k]), metres[k]));
        }
        return series;
    }
}
