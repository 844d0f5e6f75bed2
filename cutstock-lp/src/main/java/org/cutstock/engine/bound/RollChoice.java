package org.cutstock.engine.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;

/**
 * Chooses which rolls to mount when each change costs paper. A set of mounts is valued by the relaxation on them alone,
 * plus their changes. Sets are found by dropping the least used mounts and then by local search; the bound comes from
 * branching on whether a mount is used, best bound first. One thread uses a choice.
 */
public final class RollChoice {
    private static final double TOLERANCE = 1e-4;
    private static final int MOST_SETS = 2_000;

    private record Valued(BitSet open, Guide guide, double bound) {}

    private record Node(Valued relaxed, BitSet used, double bound) {}

    private final Model model;
    private final Relaxation relaxation;
    private final Valued root;
    private final Map<BitSet, Valued> valued = new LinkedHashMap<>();
    /** By grade: the narrowest mount that its widest firm item fits, or none if it has no firm item. */
    private final int[] needed;

    /** Starts from a relaxation that is solved on all mounts, and takes it over. */
    public RollChoice(Model model, Relaxation relaxation) {
        this.model = model;
        this.relaxation = relaxation;
        BitSet all = new BitSet();
        all.set(0, model.mounts.length);
        root = new Valued(all, Guide.of(relaxation), relaxation.bound());
        valued.put(all, root);
        needed = new int[model.grades];
        Arrays.fill(needed, Model.NONE);
        for (int i = 0; i < model.wanted; i++) {
            int grade = model.items[i].grade;
            int mount = model.firstMount(grade);
            while (model.mostStripes(i, mount) == 0) {
                mount++;
            }
            needed[grade] = model.items[i].demand > 0 ? Math.max(needed[grade], mount) : needed[grade];
        }
    }

    /** Looks for good sets of mounts. */
    public void search(Meter meter) {
        Valued best = root;
        for (Valued current = root; meter.isOpen(); ) {
            BitSet fewer = withoutLeastUsed(current.guide());
            if (fewer.equals(current.open())) {
                break;
            }
            current = value(fewer, meter);
            best = current.guide().estimate() <= best.guide().estimate() ? current : best;
        }
        for (boolean improved = true; improved; ) {
            improved = false;
            for (BitSet near : neighbours(best.guide().mounts())) {
                if (canGoOn(meter)
                        && value(near, meter).guide().estimate() < best.guide().estimate()) {
                    best = value(near, meter);
                    improved = true;
                    break;
                }
            }
        }
    }

    private boolean canGoOn(Meter meter) {
        return meter.isOpen() && valued.size() < Math.min(MOST_SETS, 1_000_000 / model.wanted);
    }

    /** Drops from each grade the mounts that are unused and the least used third of the others, but at least one. */
    private BitSet withoutLeastUsed(Guide guide) {
        BitSet open = guide.mounts();
        for (int grade = 0; grade < model.grades; grade++) {
            List<Integer> used = IntStream.range(model.firstMount(grade), model.firstMount(grade + 1))
                    .filter(open::get)
                    .boxed()
                    .sorted(Comparator.comparingDouble(guide::metresOn))
                    .toList();
            int drops = Math.max(1, used.size() / 4);
            for (int mount : used) {
                if (drops > 0 && model.mounts[mount].change() > 0) {
                    open.clear(mount);
                    drops -= covers(open) ? 1 : 0;
                    open.set(mount, !covers(open));
                }
            }
        }
        return open;
    }

    /** The sets with one mount more or less, or with one exchanged for another of its grade, the likeliest first. */
    private List<BitSet> neighbours(BitSet open) {
        List<BitSet> near = new ArrayList<>();
        for (int distance = 0; distance < model.mounts.length && near.size() < MOST_SETS; distance++) {
            for (int mount = 0; mount < model.mounts.length; mount++) {
                int other = mount + distance;
                if (other < model.firstMount(model.mounts[mount].grade() + 1)
                        && (distance == 0 || open.get(mount) != open.get(other))) {
                    BitSet changed = (BitSet) open.clone();
                    changed.flip(mount);
                    changed.set(other, !open.get(other));
                    near.add(changed);
                }
            }
        }
        near.removeIf(set -> !covers(set));
        return near;
    }

    private boolean covers(BitSet open) {
        return leastChanges(open, new BitSet()) < Double.POSITIVE_INFINITY;
    }

    /** The least that changes can cost on the open mounts, when some are known to be used. */
    private double leastChanges(BitSet open, BitSet used) {
        double cost = used.stream()
                .mapToDouble(mount -> model.mounts[mount].changeCost())
                .reduce(0, Double::sum);
        for (int grade = 0; grade < model.grades; grade++) {
            if (needed[grade] != Model.NONE) {
                cost += IntStream.range(needed[grade], model.firstMount(grade + 1))
                        .filter(open::get)
                        .mapToDouble(mount -> used.get(mount) ? 0 : model.mounts[mount].changeCost())
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
            }
        }
        return cost;
    }

    private Valued value(BitSet open, Meter meter) {
        Valued known = valued.get(open);
        if (known == null) {
            relaxation.restrict(new Tally(model), open);
            boolean solved = relaxation.solve(meter, TOLERANCE);
            Guide guide = solved
                    ? Guide.of(relaxation)
                    : new Guide(root.guide().market(), List.of(), Double.POSITIVE_INFINITY);
            known = new Valued(open, guide, relaxation.bound());
            valued.put(open, known);
        }
        return known;
    }

    /** Proves a bound on the cost with roll changes. */
    public double prove(Meter meter) {
        PriorityQueue<Node> nodes = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
        nodes.add(node(root, new BitSet(), Double.NEGATIVE_INFINITY));
        while (canGoOn(meter)) {
            Node node = nodes.element();
            Guide guide = node.relaxed().guide();
            Optional<Integer> most = guide.mounts().stream()
                    .filter(mount -> !node.used().get(mount) && model.mounts[mount].change() > 0)
                    .boxed()
                    .max(Comparator.comparingDouble(guide::metresOn));
            if (most.isEmpty()) {
                break;
            }
            nodes.remove();
            BitSet used = (BitSet) node.used().clone();
            used.set(most.get());
            nodes.add(node(node.relaxed(), used, node.bound()));
            BitSet open = (BitSet) node.relaxed().open().clone();
            open.clear(most.get());
            if (covers(open)) {
                nodes.add(node(value(open, meter), node.used(), node.bound()));
            }
            meter.spend(200L * guide.solution().size());
        }
        return nodes.element().bound();
    }

    private Node node(Valued relaxed, BitSet used, double parentBound) {
        return new Node(relaxed, used, Math.max(parentBound, relaxed.bound() + leastChanges(relaxed.open(), used)));
    }

    /** The best sets that were met, each as a guide to a search on its mounts. */
    public List<Guide> best(int count) {
        Set<BitSet> seen = new HashSet<>();
        return valued.values().stream()
                .sorted(Comparator.comparingDouble((Valued set) -> set.guide().estimate())
                        .thenComparingInt(set -> set.open().cardinality()))
                .map(Valued::guide)
                .filter(guide -> guide.estimate() < Double.POSITIVE_INFINITY && seen.add(guide.mounts()))
                .limit(count)
                .toList();
    }
}
