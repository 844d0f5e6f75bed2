package org.cutstock.programme;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A sparse linear programme: minimise {@code cost · x}, with each column's value and each row's activity within its
 * bounds. An absent bound is infinite. Immutable.
 *
 * <p>Names are a letter followed by letters, digits and underscores, so that a model file can hold them as they are.
 * Descriptions are free text, which a writer must escape.
 */
public final class LinearProgramme {
    private final List<Row> rows;
    private final List<Column> columns;

    private LinearProgramme(List<Row> rows, List<Column> columns) {
        this.rows = List.copyOf(rows);
        this.columns = List.copyOf(columns);
    }

    /**
     * Makes a programme.
     *
     * @param rows the constraints
     * @param columns the variables, whose entries refer to rows by their place in the list, from 0
     * @return the programme
     * @throws IllegalArgumentException if a name comes twice, or an entry refers to no row
     */
    public static LinearProgramme of(List<Row> rows, List<Column> columns) {
        Set<String> names = new HashSet<>();
        Stream.concat(rows.stream().map(Row::name), columns.stream().map(Column::name))
                .forEach(name -> require(names.add(name), name, "is the name of two rows or columns. Rename one."));
        for (Column column : columns) {
            require(
                    column.size() == 0 || column.row(column.size() - 1) < rows.size(),
                    column.name(),
                    "has an entry beyond the last row. Count rows from 0.");
        }
        return new LinearProgramme(rows, columns);
    }

    /** {@return the constraints} */
    public List<Row> rows() {
        return rows;
    }

    /** {@return the variables} */
    public List<Column> columns() {
        return columns;
    }

    @Override
    public String toString() {
        return "Linear programme of " + rows.size() + " rows and " + columns.size() + " columns";
    }

    private static void require(boolean holds, String name, String fault) {
        if (!holds) {
            throw new IllegalArgumentException("'" + name + "' " + fault);
        }
    }

    private static void check(String name, double lower, double upper) {
        boolean plain = !name.isEmpty();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            plain &= c < 128 && (Character.isLetter(c) || (i > 0 && (Character.isDigit(c) || c == '_')));
        }
        require(plain, name, "is no name. Use a letter, then letters, digits and underscores.");
        if (!(lower <= upper && lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
            throw new IllegalArgumentException(
                    "'" + name + "' has the bounds " + lower + " and " + upper + ". Leave room for a finite value.");
        }
    }

    /** A constraint: bounds on the sum of its entries times their columns' values. Immutable. */
    public static final class Row {
        private final String name;
        private final double lower;
        private final double upper;
        private final String description;

        private Row(String name, double lower, double upper, String description) {
            check(name, lower, upper);
            this.name = name;
            this.lower = lower;
            this.upper = upper;
            this.description = requireNonNull(description, "description");
        }

        /**
         * Makes a row.
         *
         * @param name unique among rows and columns
         * @param lower the least activity, or negative infinity
         * @param upper the most activity, or infinity
         * @return the row
         * @throws IllegalArgumentException if the name is not plain or the bounds cross
         */
        public static Row of(String name, double lower, double upper) {
            return new Row(name, lower, upper, "");
        }

        /**
         * Changes the bounds.
         *
         * @param lower the least activity, or negative infinity
         * @param upper the most activity, or infinity
         * @return a row that is otherwise the same
         */
        public Row withBounds(double lower, double upper) {
            return new Row(name, lower, upper, description);
        }

        /**
         * Says what the row stands for.
         *
         * @param description any text
         * @return a row that is otherwise the same
         */
        public Row withDescription(String description) {
            return new Row(name, lower, upper, description);
        }

        /** {@return the name} */
        public String name() {
            return name;
        }

        /** {@return the least activity, or negative infinity} */
        public double lower() {
            return lower;
        }

        /** {@return the most activity, or infinity} */
        public double upper() {
            return upper;
        }

        /** {@return what the row stands for, in free text that may be empty} */
        public String description() {
            return description;
        }

        @Override
        public String toString() {
            return lower + " <= " + name + " <= " + upper;
        }
    }

    /** A variable, with its cost and its entries in ascending order of row. Immutable. */
    public static final class Column {
        /** Name, bounds and description, which obey the same rules as a row's. */
        private final Row head;

        private final double cost;
        private final int[] rows;
        private final double[] coefficients;

        private Column(Row head, double cost, int[] rows, double[] coefficients) {
            require(Double.isFinite(cost), head.name, "has a cost that is not finite. Give a number.");
            this.head = head;
            this.cost = cost;
            this.rows = rows;
            this.coefficients = coefficients;
        }

        /**
         * Makes a column that runs from zero to infinity.
         *
         * @param name unique among rows and columns
         * @param cost its coefficient in the objective
         * @param rows the rows of its entries, ascending from 0
         * @param coefficients the entry in each of those rows
         * @return the column
         * @throws IllegalArgumentException if the name is not plain, a number is not finite or the rows do not ascend
         */
        public static Column of(String name, double cost, int[] rows, double[] coefficients) {
            require(rows.length == coefficients.length, name, "has unequal arrays. Give one coefficient a row.");
            for (int i = 0; i < rows.length; i++) {
                require(rows[i] > (i == 0 ? -1 : rows[i - 1]), name, "has rows that do not ascend from 0. Sort them.");
                require(Double.isFinite(coefficients[i]), name, "has an entry that is not finite. Give a number.");
            }
            return new Column(Row.of(name, 0, Double.POSITIVE_INFINITY), cost, rows.clone(), coefficients.clone());
        }

        /**
         * Changes the bounds.
         *
         * @param lower the least value, or negative infinity
         * @param upper the most value, or infinity
         * @return a column that is otherwise the same
         */
        public Column withBounds(double lower, double upper) {
            return new Column(head.withBounds(lower, upper), cost, rows, coefficients);
        }

        /**
         * Changes the cost.
         *
         * @param cost its coefficient in the objective
         * @return a column that is otherwise the same
         */
        public Column withCost(double cost) {
            return new Column(head, cost, rows, coefficients);
        }

        /**
         * Says what the column stands for.
         *
         * @param description any text
         * @return a column that is otherwise the same
         */
        public Column withDescription(String description) {
            return new Column(head.withDescription(description), cost, rows, coefficients);
        }

        /** {@return the name} */
        public String name() {
            return head.name;
        }

        /** {@return the coefficient in the objective} */
        public double cost() {
            return cost;
        }

        /** {@return the least value, or negative infinity} */
        public double lower() {
            return head.lower;
        }

        /** {@return the most value, or infinity} */
        public double upper() {
            return head.upper;
        }

        /** {@return what the column stands for, in free text that may be empty} */
        public String description() {
            return head.description;
        }

        /** {@return the number of entries} */
        public int size() {
            return rows.length;
        }

        /**
         * Gives the row of an entry.
         *
         * @param entry from 0, below {@link #size()}
         * @return the row's place in {@link LinearProgramme#rows()}
         */
        public int row(int entry) {
            return rows[entry];
        }

        /**
         * Gives the value of an entry.
         *
         * @param entry from 0, below {@link #size()}
         * @return its coefficient
         */
        public double coefficient(int entry) {
            return coefficients[entry];
        }

        @Override
        public String toString() {
            return head + " at " + cost;
        }
    }
}
