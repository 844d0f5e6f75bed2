package org.cutstock.engine.branch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.cutstock.engine.branch.Branching.PseudoCost;
import org.cutstock.engine.branch.Branching.Side;
import org.cutstock.engine.branch.Branching.Split;
import org.cutstock.engine.branch.NodeRelaxation.Use;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.model.Tolerance;

/**
 * Finds the optimum of a small model, or proves that it has no plan.
 *
 * <p>A plan runs each of the {@link Candidates} not at all, or as one series of at least the minimum length. A {@link Node} holds each to a
 * range, and its {@link NodeRelaxation} gives a bound, narrows the ranges by their reduced costs, and is rounded up to a
 * plan. The split is chosen by reliability branching (Achterberg, Koch and Martin, 2005). The search dives from the node of
 * least bound. Its time may grow exponentially with the series in a plan.
 *
 * <p>It is deterministic, and may be stopped and resumed. One thread at a time uses it.
 */
public final class BranchAndBound {
    private static final int MOST_ARTICLES = 20;
    private static final int MOST_MOUNTS = 100;
    private static final int MOST_ROWS = 60;

    /** When the queue holds so many ranges, the search goes depth first, which needs no more memory. */
    private static final int MOST_QUEUED_RANGES = 500_000;

    /** The most that a branch's gain is measured against, as a share of a plan's cost, while the best plan is still poor. */
    private static final double WIDEST_ROOM = 0.02;

    /** A node that is still to be visited, with its parent's bound and unrounded value. */
    private record Branch(Node node, PseudoCost pseudoCost, double bound, double value) {}

    private final Model model;
    private final Branching branching;

    /** About what a plan costs and earns; above zero. */
    private final double scale;

    private final Deque<Branch> stack = new ArrayDeque<>();
    private final Queue<Branch> queue = new PriorityQueue<>(Comparator.comparingDouble(Branch::value));
    private int queuedRanges;
    private IndexedPlan best;

    private BranchAndBound(Model model, Node root, IndexedPlan known) {
        this.model = model;
        best = known;
        branching = new Branching(model);
        double size = Math.max(
                known.scale(),
                Arrays.stream(model.articles)
                        .mapToDouble(each -> each.worth((double) each.want))
                        .sum());
        scale = size > 0 ? size : 1;
        stack.push(new Branch(root, new PseudoCost(), Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY));
    }

    /** Prepares the search from a plan, which may overdraw rows. Empty if the model is too large, or keeps orders together. */
    public static Optional<BranchAndBound> of(Model model, IndexedPlan known, Meter meter) {
        if (model.keepsTogether
                || model.articles.length > MOST_ARTICLES
                || model.mounts.length > MOST_MOUNTS
                || model.rows.length > MOST_ROWS) {
            return Optional.empty();
        }
        return Candidates.of(model, meter).map(columns -> new BranchAndBound(model, Node.root(model, columns), known));
    }

    /** Goes on until the search is complete or the meter runs out, given the best plan that is known elsewhere. */
    public void search(IndexedPlan known, Meter meter) {
        best = best.orBetter(known);
        while (!isComplete() && meter.spend(100)) {
            if (stack.isEmpty()) {
                queuedRanges -= queue.element().node().ranges.size();
                stack.push(queue.remove());
            }
            Branch branch = stack.pop();
            if (branch.bound() < cutoff()) {
                visit(branch, meter);
            }
        }
    }

    /** The best plan that was found or given. */
    public IndexedPlan best() {
        return best;
    }

    /** Whether the best plan is optimal or, if it overdraws a row, no plan exists. */
    public boolean isComplete() {
        return stack.isEmpty() && queue.isEmpty();
    }

    /** No plan costs less, to within {@link Tolerance#GAP}. Infinite if there is none, and minus infinity before the search. */
    public double bound() {
        return Stream.concat(stack.stream(), queue.stream())
                .mapToDouble(Branch::bound)
                .reduce(best.isFeasible() ? best.cost() : Double.POSITIVE_INFINITY, Math::min);
    }

    /** Only a plan that costs less is looked for. */
    private double cutoff() {
        return best.isFeasible()
                ? best.cost() - (best.scale() > 0 ? Tolerance.GAP / 10 * best.scale() : Tolerance.DRIFT * scale)
                : Double.POSITIVE_INFINITY;
    }

    private void visit(Branch branch, Meter meter) {
        NodeRelaxation relaxation = relax(branch.node(), branch.pseudoCost(), branch.value(), meter);
        if (relaxation.bound() >= cutoff()) {
            return;
        }
        List<Use> uses = relaxation.narrowed(cutoff());
        roundUp(uses);
        Node node = branch.node().with(uses.stream().map(Use::range).toList());
        List<Split> splits = branching.splits(node, uses);
        if (relaxation.bound() >= cutoff() || splits.isEmpty()) {
            return;
        }
        Split split = choose(splits, relaxation.value(), meter);
        double bound = Math.max(branch.bound(), relaxation.bound());
        Branch later = new Branch(split.no().node().get(), split.no().pseudoCost(), bound, relaxation.value());
        if (queuedRanges < MOST_QUEUED_RANGES) {
            queuedRanges += later.node().ranges.size();
            queue.add(later);
        } else {
            stack.push(later);
        }
        stack.push(new Branch(split.yes().node().get(), split.yes().pseudoCost(), bound, relaxation.value()));
    }

    /** Solves a node, and records what it gains on its parent's value. */
    private NodeRelaxation relax(Node node, PseudoCost pseudoCost, double parent, Meter meter) {
        NodeRelaxation relaxation = new NodeRelaxation(model, node, scale, meter);
        double room = Math.min(cutoff() - parent, WIDEST_ROOM * scale);
        pseudoCost.record(
                relaxation.bound() >= cutoff() ? 1 : Math.max(0, Math.min(1, (relaxation.value() - parent) / room)));
        return relaxation;
    }

    /** Tries out the splits of which little is known, and takes the first that loses a side, or else the most promising. */
    private Split choose(List<Split> splits, double value, Meter meter) {
        splits.sort(Comparator.comparingDouble(split -> -split.score()));
        for (Split split : splits) {
            if (splits.size() > 1 && !split.isReliable() && meter.isOpen()) {
                for (Side side : List.of(split.yes(), split.no())) {
                    if (relax(side.node().get(), side.pseudoCost(), value, meter)
                                    .bound()
                            >= cutoff()) {
                        return split;
                    }
                }
            }
        }
        return splits.stream().max(Comparator.comparingDouble(Split::score)).orElseThrow();
    }

    private void roundUp(List<Use> uses) {
        List<IndexedSeries> series = new ArrayList<>();
        for (Use use : uses) {
            long repetitions = (long) Math.ceil(use.repetitions() - Tolerance.WHOLE);
            if (repetitions > 0) {
                series.add(new IndexedSeries(
                        use.range().column(), Math.max(use.range().least(), repetitions)));
            }
        }
        Tally tally = new Tally(model, series);
        if (tally.unmet() == 0 && (!best.isFeasible() || tally.cost() <= best.cost() + Tolerance.SUM * scale)) {
            best = best.orBetter(IndexedPlan.of(model, series));
        }
    }
}
