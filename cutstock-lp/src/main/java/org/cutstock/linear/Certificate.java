package org.cutstock.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutstock.backend.LpSolution;
import org.cutstock.programme.LinearProgramme;
import org.cutstock.programme.LinearProgramme.Column;
import org.cutstock.programme.LinearProgramme.Row;

/**
 * Checks a claimed optimum by duality, with no solver. Any duals {@code y}, with reduced costs {@code d = c - yA}, give
 *
 * <pre>
 * cost  &gt;=  sum over rows of y times the bound that y points to  +  sum over columns of d times the bound that d points to
 * </pre>
 *
 * <p>So values are optimal if they keep their bounds, no {@code y} or {@code d} points to an absent bound, and the two
 * sides are equal. Each test is relative to the size of its own terms.
 */
final class Certificate {
    private static final double TOLERANCE = 1e-7;

    /** What is left of a sum whose terms should all be zero. */
    private static final double NOISE = 1e-9;

    private Certificate() {}

    /** Says what is wrong with an answer, if anything is. */
    static Optional<String> fault(LinearProgramme programme, LpSolution answer) {
        if (answer.status() != LpSolution.Status.OPTIMAL) {
            return Optional.of("it answered " + answer.status());
        }
        double[] values = answer.values();
        double[] duals = answer.duals();
        if (!areNumbers(values, programme.columns().size())
                || !areNumbers(duals, programme.rows().size())) {
            return Optional.of("it did not give one number for each column and row");
        }
        return primalFault(programme, values).or(() -> dualFault(programme, values, duals));
    }

    private static boolean areNumbers(double[] numbers, int count) {
        return numbers.length == count && Arrays.stream(numbers).allMatch(Double::isFinite);
    }

    private static Optional<String> primalFault(LinearProgramme programme, double[] values) {
        List<Row> rows = programme.rows();
        double[] activity = new double[rows.size()];
        double[] size = new double[rows.size()];
        for (int j = 0; j < values.length; j++) {
            Column column = programme.columns().get(j);
            if (isOutside(values[j], column.lower(), column.upper(), Math.abs(values[j]))) {
                return Optional.of("it put " + column + " at " + values[j]);
            }
            for (int k = 0; k < column.size(); k++) {
                activity[column.row(k)] += column.coefficient(k) * values[j];
                size[column.row(k)] += Math.abs(column.coefficient(k) * values[j]);
            }
        }
        for (int i = 0; i < activity.length; i++) {
            if (isOutside(activity[i], rows.get(i).lower(), rows.get(i).upper(), size[i])) {
                return Optional.of("it put " + rows.get(i) + " at " + activity[i]);
            }
        }
        return Optional.empty();
    }

    private static boolean isOutside(double value, double lower, double upper, double size) {
        double slack = TOLERANCE * (1 + size);
        return !(Double.isFinite(size) && value >= lower - slack && value <= upper + slack);
    }

    private static Optional<String> dualFault(LinearProgramme programme, double[] values, double[] duals) {
        double noise = NOISE
                * programme.columns().stream()
                        .mapToDouble(column -> Math.abs(column.cost()))
                        .max()
                        .orElse(0);
        for (int i = 0; i < duals.length; i++) {
            Row row = programme.rows().get(i);
            if (Math.abs(duals[i]) > noise && Double.isInfinite(duals[i] > 0 ? row.lower() : row.upper())) {
                return Optional.of("it gave " + row + " the dual " + duals[i]);
            }
        }
        double cost = 0;
        double size = 0;
        for (int j = 0; j < values.length; j++) {
            Column column = programme.columns().get(j);
            double reduced = reducedCost(column, duals);
            if (Math.abs(reduced) > noise + TOLERANCE * Math.abs(column.cost())
                    && Double.isInfinite(reduced > 0 ? column.lower() : column.upper())) {
                return Optional.of("it left " + column + " with the reduced cost " + reduced);
            }
            cost += column.cost() * values[j];
            size += Math.abs(column.cost() * values[j]) + noise * (1 + Math.abs(values[j]));
        }
        double bound = bound(programme, duals);
        return Math.abs(cost - bound) <= TOLERANCE * size + 100 * noise
                ? Optional.empty()
                : Optional.of("its values cost " + cost + ", but its duals prove " + bound);
    }

    static double reducedCost(Column column, double[] duals) {
        double reduced = column.cost();
        for (int k = 0; k < column.size(); k++) {
            reduced -= column.coefficient(k) * duals[column.row(k)];
        }
        return reduced;
    }

    /** The right-hand side above: a lower bound on the cost, if the duals are feasible. */
    static double bound(LinearProgramme programme, double[] duals) {
        double bound = 0;
        for (int i = 0; i < duals.length; i++) {
            Row row = programme.rows().get(i);
            bound += atBound(duals[i], row.lower(), row.upper());
        }
        for (Column column : programme.columns()) {
            bound += atBound(reducedCost(column, duals), column.lower(), column.upper());
        }
        return bound;
    }

    private static double atBound(double rate, double lower, double upper) {
        double bound = rate > 0 ? lower : upper;
        return Double.isFinite(bound) ? rate * bound : 0;
    }
}
