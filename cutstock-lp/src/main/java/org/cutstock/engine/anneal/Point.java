package org.cutstock.engine.anneal;

import java.util.ArrayList;
import java.util.List;
import org.cutstock.engine.bound.Usage;

/** The patterns that run, as variables, with their lengths in metres. Immutable: nobody writes to the arrays. */
final class Point {
    final int[] variables;
    final double[] metres;

    Point(int[] variables, double[] metres) {
        this.variables = variables;
        this.metres = metres;
    }

    /** Translates usages, whose patterns must all be among the variables. */
    static Point of(Variables all, List<Usage> usages) {
        return new Point(
                usages.stream().mapToInt(usage -> all.variable(usage.pattern())).toArray(),
                usages.stream().mapToDouble(Usage::metres).toArray());
    }

    int size() {
        return variables.length;
    }

    List<Usage> usages(Variables all) {
        List<Usage> usages = new ArrayList<>();
        for (int k = 0; k < variables.length; k++) {
            usages.add(new Usage(all.pattern(variables[k]), metres[k]));
        }
        return usages;
    }
}
