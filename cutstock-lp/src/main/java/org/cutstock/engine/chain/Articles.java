package org.cutstock.engine.chain;

/** A set of articles in the order of adding, which is cleared in time with its size. One thread uses it. */
final class Articles {
    private final int[] members;
    private final boolean[] present;
    private int size;

    Articles(int count) {
        members = new int[count];
        present = new boolean[count];
    }

    void add(int article) {
        if (!present[article]) {
            present[article] = true;
            members[size++] = article;
        }
    }

    boolean has(int article) {
        return present[article];
    }

    int get(int place) {
        return members[place];
    }

    int size() {
        return size;
    }

    void clear() {
        while (size > 0) {
            present[members[--size]] = false;
        }
    }

    /** Sorts them by a figure for each place, which is sorted along. They are few, so by insertion. */
    void sortBy(double[] keys) {
        for (int k = 1; k < size; k++) {
            int article = members[k];
            double key = keys[k];
            int at = k;
            for (; at > 0 && keys[at - 1] > key; at--) {
                members[at] = members[at - 1];
                keys[at] = keys[at - 1];
            }
            members[at] = article;
            keys[at] = key;
        }
    }
}
