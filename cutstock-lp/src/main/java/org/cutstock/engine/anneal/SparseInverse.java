package org.cutstock.engine.anneal;

import java.util.Arrays;

/**
 * The inverse of a basis, stored by sparse columns. Columns have few articles, so a basis is nearly a forest and a column of
 * its inverse is nearly a path. One thread uses an inverse.
 */
final class SparseInverse {
    /** An entry that shrinks below this share of what it was has cancelled. */
    private static final double CANCELLED = 1e-9;

    /** The image of the last column that was solved for, by position; zero elsewhere. */
    final double[] image;

    /** The positions at which the image may be other than zero. */
    final int[] support;

    int supportSize;

    private final int size;
    private final int words;
    private final int[][] positions;
    private final double[][] values;
    private final int[] lengths;
    /** For each position, a bit for each column that has an entry there. */
    private final long[] occupied;

    private final int[] seen;
    private int stamp;

    SparseInverse(int size) {
        this.size = size;
        words = (size + 63) / 64;
        image = new double[size + 1];
        support = new int[size + 1];
        positions = new int[size][8];
        values = new double[size][8];
        lengths = new int[size];
        occupied = new long[size * words];
        seen = new int[size];
    }

    /** Becomes the inverse of the basis of the rows' own variables. */
    void reset() {
        Arrays.fill(occupied, 0);
        Arrays.fill(seen, 0);
        stamp = 0;
        for (int row = 0; row < size; row++) {
            lengths[row] = 0;
            append(row, row, -1);
        }
    }

    /** Works out the image of a variable's column. Returns the entries read. */
    int solve(Variables variables, int variable) {
        for (int s = 0; s < supportSize; s++) {
            image[support[s]] = 0;
        }
        int found = 0;
        int read = 0;
        int mark = ++stamp;
        for (int e = variables.firstEntry[variable], end = variables.firstEntry[variable + 1]; e < end; e++) {
            int row = variables.entryRow[e];
            double factor = variables.entryValue[e];
            int[] at = positions[row];
            double[] column = values[row];
            int length = lengths[row];
            for (int k = 0; k < length; k++) {
                int position = at[k];
                support[found] = position;
                found += seen[position] == mark ? 0 : 1;
                seen[position] = mark;
                image[position] += factor * column[k];
            }
            read += length;
        }
        supportSize = found;
        return read;
    }

    /** Puts the variable that was last solved for at a position. Returns the entries written. */
    int pivot(int position) {
        int kept = 0;
        for (int s = 0; s < supportSize; s++) {
            if (Math.abs(image[support[s]]) > CANCELLED) {
                support[kept++] = support[s];
            } else {
                image[support[s]] = 0;
            }
        }
        supportSize = kept;
        int written = words;
        for (int w = 0; w < words; w++) {
            for (long bits = occupied[position * words + w]; bits != 0; bits &= bits - 1) {
                written += eliminate(w * 64 + Long.numberOfTrailingZeros(bits), position);
            }
        }
        return written;
    }

    private int eliminate(int row, int position) {
        int[] at = positions[row];
        double[] column = values[row];
        int length = lengths[row];
        int k = 0;
        while (at[k] != position) {
            k++;
        }
        double factor = column[k] / image[position];
        int mark = ++stamp;
        int kept = 0;
        for (k = 0; k < length; k++) {
            int p = at[k];
            double value = p == position ? factor : column[k] - factor * image[p];
            seen[p] = mark;
            if (p == position || Math.abs(value) > CANCELLED * Math.abs(column[k])) {
                at[kept] = p;
                column[kept++] = value;
            } else {
                occupied[p * words + (row >> 6)] &= ~(1L << row);
            }
        }
        lengths[row] = kept;
        for (int s = 0; s < supportSize; s++) {
            if (seen[support[s]] != mark) {
                append(row, support[s], -factor * image[support[s]]);
            }
        }
        return length + supportSize;
    }

    private void append(int row, int position, double value) {
        int length = lengths[row]++;
        if (length == positions[row].length) {
            positions[row] = Arrays.copyOf(positions[row], 2 * length);
            values[row] = Arrays.copyOf(values[row], 2 * length);
        }
        positions[row][length] = position;
        values[row][length] = value;
        occupied[position * words + (row >> 6)] |= 1L << row;
    }
}
