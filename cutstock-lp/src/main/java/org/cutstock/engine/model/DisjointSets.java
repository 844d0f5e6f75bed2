package org.cutstock.engine.model;

import java.util.Arrays;

/** Union and find over the numbers from 0. One thread uses them. */
public final class DisjointSets {
    private final int[] parent;

    /** Starts with each number in a set of its own. */
    public DisjointSets(int size) {
        parent = new int[size];
        Arrays.setAll(parent, i -> i);
    }

    /** The number that stands for a number's set. */
    public int find(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Joins the sets of two numbers. */
    public void join(int one, int other) {
        parent[find(other)] = find(one);
    }
}
