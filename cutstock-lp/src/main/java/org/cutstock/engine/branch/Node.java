package org.cutstock.engine.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.Model;

/** A set of plans in the tree of a {@link BranchAndBound}. Immutable. */
final class Node {
    /** A column that has no range does not run. */
    final List<Range> ranges;

    /** The mounts whose change is paid for, or is free. Every series that must run is on one. */
    final BitSet mounted;

    /** By article, the pieces that must be made, and those up to which their worth is counted. */
    final long[] demand;

    final long[] want;

    private Node(List<Range> ranges, BitSet mounted, long[] demand, long[] want) {
        this.ranges = ranges;
        this.mounted = mounted;
        this.demand = demand;
        this.want = want;
    }

    /** All plans that use only some columns. */
    static Node root(Model model, List<Column> columns) {
        BitSet free = new BitSet();
        for (int m = 0; m < model.mounts.length; m++) {
            free.set(m, !model.mounts[m].chargesChange());
        }
        return new Node(
                columns.stream().map(Range::of).toList(),
                free,
                Arrays.stream(model.articles).mapToLong(each -> each.demand).toArray(),
                Arrays.stream(model.articles).mapToLong(each -> each.want).toArray());
    }

    Node with(List<Range> others) {
        return new Node(others, mounted, demand, want);
    }

    Node mounting(int mount) {
        BitSet more = (BitSet) mounted.clone();
        more.set(mount);
        return new Node(ranges, more, demand, want);
    }

    Node without(int mount) {
        List<Range> others = new ArrayList<>(ranges);
        others.removeIf(range -> range.column().mount == mount);
        return with(others);
    }

    Node atMost(int place, long repetitions) {
        Range range = ranges.get(place);
        List<Range> others = new ArrayList<>(ranges);
        if (repetitions < range.least()) {
            others.remove(place);
        } else {
            others.set(place, new Range(range.column(), range.least(), repetitions, range.runs(), true));
        }
        return with(others);
    }

    Node atLeast(int place, long repetitions) {
        Range range = ranges.get(place);
        List<Range> others = new ArrayList<>(ranges);
        others.set(place, new Range(range.column(), Math.max(range.least(), repetitions), range.most(), true, true));
        return with(others).mounting(range.column().mount);
    }

    Node making(int article, long least, long most) {
        Node node = new Node(ranges, mounted, demand.clone(), want.clone());
        node.demand[article] = least;
        node.want[article] = most;
        return node;
    }
}
