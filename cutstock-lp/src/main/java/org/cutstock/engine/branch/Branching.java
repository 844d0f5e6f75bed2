package org.cutstock.engine.branch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cutstock.engine.branch.NodeRelaxation.Use;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;

/**
 * The ways to split a node in two, and what each has gained so far. A split asks whether a mount is used, whether a series
 * runs, whether it has more than so many repetitions, or whether an order that may run short is made in full.
 */
final class Branching {
    /** The mean share of the room below the best plan that one side of a split has closed. */
    static final class PseudoCost {
        private static final int RELIABLE = 4;

        /** Keeps a side that gains nothing from hiding what the other gains. */
        private static final double LEAST = 1e-3;

        private double sum;
        private int count;

        void record(double gain) {
            sum += gain;
            count++;
        }

        boolean isReliable() {
            return count >= RELIABLE;
        }

        double mean() {
            return LEAST + (count == 0 ? 1 : sum / count);
        }
    }

    /**
     * One side of a split.
     *
     * @param node makes its node
     * @param pseudoCost that of the same answer to the same question, anywhere in the tree
     */
    record Side(Supplier<Node> node, PseudoCost pseudoCost) {}

    /**
     * Two nodes that hold all the plans of one.
     *
     * @param yes the side with more
     * @param no the side with less
     */
    record Split(Side yes, Side no) {
        double score() {
            return yes.pseudoCost.mean() * no.pseudoCost.mean();
        }

        boolean isReliable() {
            return yes.pseudoCost.isReliable() && no.pseudoCost.isReliable();
        }
    }

    private enum Question {
        MOUNTED,
        RUNS,
        /** Asked where the relaxation has a part of a repetition. */
        REPETITIONS,
        /** Asked where it has whole repetitions, which may still end in part pieces. */
        PIECES,
        IN_FULL
    }

    private record Answer(Question question, Object subject, boolean yes) {}

    private final Model model;
    private final Map<Answer, PseudoCost> pseudoCosts = new HashMap<>();

    Branching(Model model) {
        this.model = model;
    }

    /** The splits that a solution suggests, one use for each of the node's ranges. None only if the node is a single plan. */
    List<Split> splits(Node node, List<Use> uses) {
        List<Split> splits = new ArrayList<>();
        BitSet unpaid = new BitSet();
        int unused = Model.NONE;
        for (int j = 0; j < uses.size(); j++) {
            Use use = uses.get(j);
            int mount = use.range().column().mount;
            if (use.repetitions() <= Tolerance.WHOLE) {
                unused = j;
            } else if (!node.mounted.get(mount)) {
                unpaid.set(mount);
            } else if (!use.range().isFixed()) {
                splits.add(onSeries(node, j, use));
            }
        }
        unpaid.stream()
                .forEach(m -> splits.add(split(Question.MOUNTED, m, () -> node.mounting(m), () -> node.without(m))));
        for (int a = 0; a < model.articles.length; a++) {
            IndexedArticle article = model.articles[a];
            // The relaxation would sell the overrun of such an article, and leave its order short.
            if (article.outletEnds.length > 1
                    && article.outletWorth[0] < article.outletWorth[1]
                    && node.demand[a] == article.demand
                    && node.want[a] == article.want) {
                splits.add(onOrder(node, a, article.outletEnds[0]));
            }
        }
        if (splits.isEmpty() && unused != Model.NONE) {
            splits.add(onSeries(node, unused, uses.get(unused)));
        }
        return splits;
    }

    private Split onSeries(Node node, int place, Use use) {
        Range range = use.range();
        Column column = range.column();
        long whole = (long) (use.repetitions() + Tolerance.WHOLE);
        boolean tooShort = range.least() > 1 && whole < range.least();
        if (!range.runs() && (tooShort || (column.setupCost > 0 && use.share() < 1 - Tolerance.WHOLE))) {
            return split(Question.RUNS, column, () -> node.atLeast(place, 1), () -> node.atMost(place, 0));
        }
        long below = Math.max(range.sure(), Math.min(range.most() - 1, whole));
        Question question = use.repetitions() - whole > Tolerance.WHOLE ? Question.REPETITIONS : Question.PIECES;
        return split(question, column, () -> node.atLeast(place, below + 1), () -> node.atMost(place, below));
    }

    private Split onOrder(Node node, int a, long full) {
        return split(
                Question.IN_FULL,
                a,
                () -> node.making(a, full, node.want[a]),
                () -> node.making(a, node.demand[a], full));
    }

    private Split split(Question question, Object subject, Supplier<Node> yes, Supplier<Node> no) {
        return new Split(
                side(new Answer(question, subject, true), yes), side(new Answer(question, subject, false), no));
    }

    private Side side(Answer answer, Supplier<Node> node) {
        return new Side(node, pseudoCosts.computeIfAbsent(answer, key -> new PseudoCost()));
    }
}
