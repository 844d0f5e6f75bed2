package org.cutstock.engine.simplex;

import java.util.Arrays;

/** The inverse of a basis, stored whole by columns. Work is skipped wherever a multiplier is zero. */
final class DenseInverse {
    private static final double NOISE = 1e-12;

    private final int size;
    private final double[][] columns;
    private final int[] support;

    DenseInverse(int size) {
        this.size = size;
        columns = new double[size][size];
        support = new int[size];
        reset();
    }

    /** Becomes the inverse of the basis of surplus variables. */
    void reset() {
        for (int i = 0; i < size; i++) {
            Arrays.fill(columns[i], 0);
            columns[i][i] = -1;
        }
    }

    /** Adds a multiple of one column of the inverse to a vector. */
    void addColumn(int row, double factor, double[] into) {
        addMultiple(columns[row], factor, into);
    }

    double dotColumn(int row, double[] vector) {
        double[] column = columns[row];
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += column[k] * vector[k];
        }
        return sum;
    }

    void copyRow(int position, double[] into) {
        for (int i = 0; i < size; i++) {
            into[i] = columns[i][position];
        }
    }

    /** Replaces the basic column at a position by the one whose image is the direction. Returns the steps taken. */
    long pivot(int position, double[] direction) {
        int nonzeros = 0;
        for (int k = 0; k < size; k++) {
            if (Math.abs(direction[k]) > NOISE) {
                support[nonzeros++] = k;
            }
        }
        boolean sparse = nonzeros * 8 < size;
        long steps = 3L * size;
        for (double[] column : columns) {
            if (Math.abs(column[position]) <= NOISE) {
                column[position] = 0;
                continue;
            }
            double factor = column[position] / direction[position];
            if (sparse) {
                for (int s = 0; s < nonzeros; s++) {
                    column[support[s]] -= factor * direction[support[s]];
                }
            } else {
                addMultiple(direction, -factor, column);
            }
            column[position] = factor;
            steps += sparse ? 5 + 2L * nonzeros : 10 + size / 5;
        }
        return steps;
    }

    private static void addMultiple(double[] vector, double factor, double[] into) {
        for (int k = 0; k < vector.length; k++) {
            into[k] += factor * vector[k];
        }
    }
}
