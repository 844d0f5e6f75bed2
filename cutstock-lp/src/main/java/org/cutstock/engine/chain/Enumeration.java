package org.cutstock.engine.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.rules.Layout;

/**
 * Tries every plan of a tiny model that keeps orders together, series by series, depth first.
 *
 * <p>Each series is any column on any mount for any repetitions that bring some article nearer to its want: one that does
 * not could be left out. A branch ends when its loss reaches that of the best plan, or when the same state was reached
 * before with no more loss and no more use of any row. The state is what is made, what is still running, the last mount and
 * the pins that have run. One thread uses an enumeration.
 */
final class Enumeration {
    private static final int MOST_ARTICLES = 8;

    /** With more combinations of the pieces made than this, the search has little hope of ending. */
    private static final double MOST_QUANTITIES = 1e6;

    private static final int MOST_LINKS = 2000;
    private static final int MOST_PINS = 16;
    private static final int MOST_SERIES = 200;
    private static final int MOST_STATES = 300_000;

    private final Tables tables;
    private final Model model;
    private final Losses losses;
    private final Meter meter;

    /** The pins first. */
    private final List<Link> links = new ArrayList<>();

    private final int pins;
    private final long[] made;
    private final Link[] path = new Link[MOST_SERIES];
    private final long[] repetitions = new long[MOST_SERIES];
    private final Map<List<Long>, List<double[]>> reached = new HashMap<>();
    private List<IndexedSeries> best = List.of();
    private boolean found;
    private double cutoff;
    private boolean complete = true;

    /** Prepares to look for a plan that keeps to the rows and costs less than so much, which may be infinite. */
    Enumeration(Tables tables, double toBeat, Meter meter) {
        this.tables = tables;
        this.meter = meter;
        model = tables.model;
        losses = tables.losses;
        made = new long[model.articles.length];
        cutoff = toBeat - losses.floor() + Arrays.stream(losses.absence).sum();
        pins = tables.commitments.pins.size();
        tables.commitments.pins.forEach(pin -> links.add(losses.link(pin.column(), pin.repetitions())));
    }

    /** The steps that a model is worth trying for. Even with many pieces, one or two articles may leave little choice. */
    static long stepsFor(Tables tables) {
        Model model = tables.model;
        if (!model.keepsTogether
                || model.articles.length > MOST_ARTICLES
                || tables.commitments.pins.size() > MOST_PINS) {
            return 0;
        }
        double quantities = Arrays.stream(model.articles)
                .mapToDouble(article -> article.want + 1.0)
                .reduce(1, (one, other) -> one * other);
        return (quantities <= MOST_QUANTITIES ? 2000 : model.articles.length <= 2 ? 5 : 0) * Meter.MILLI;
    }

    /** Searches, and returns the best plan that beats the cost. */
    Optional<IndexedPlan> run() {
        for (int mount = 0; mount < model.mounts.length; mount++) {
            list(mount, model.rules.layout(), 0);
        }
        if (complete) {
            int running =
                    Arrays.stream(tables.commitments.running).map(a -> 1 << a).sum();
            int closed = IntStream.range(0, made.length)
                    .filter(tables.commitments::isClosed)
                    .map(a -> 1 << a)
                    .sum();
            double idle = IntStream.range(0, made.length)
                    .filter(tables.commitments::isClosed)
                    .mapToDouble(a -> losses.absence[a])
                    .sum();
            extend(0, new Stacks(running, closed, 0), idle, new double[model.rows.length]);
        }
        return found ? Optional.of(IndexedPlan.inOrder(model, best)) : Optional.empty();
    }

    /** Whether the search left nothing out, so that no plan is better than the best. */
    boolean isComplete() {
        return complete;
    }

    private void list(int mount, Layout layout, int from) {
        if (layout.size() > 0 && model.allows(mount, layout)) {
            links.add(losses.link(model.column(mount, layout), 0));
        }
        IndexedSlot slot = model.slotOf(mount);
        for (int k = from; k < slot.articles.length; k++) {
            for (int count = layout.roomFor(slot.articles[k], model.mounts[mount].usable);
                    count > 0 && complete;
                    count--) {
                complete = meter.spend(60) && links.size() < MOST_LINKS;
                layout.push(slot.articles[k], count);
                list(mount, layout, k + 1);
                layout.pop();
            }
        }
    }

    /** As bits: the articles of the last series, those whose stacks are closed, and the pins that have run. */
    private record Stacks(int running, int closed, int pinsRun) {}

    /** Goes on from so many series, whose loss includes that of the closed articles. */
    private void extend(int size, Stacks stacks, double loss, double[] used) {
        if (stacks.pinsRun == (1 << pins) - 1) {
            finish(size, loss + closing(~stacks.closed));
        }
        int last = size == 0 ? tables.commitments.headMount : path[size - 1].mount;
        for (int l = 0; l < links.size() && isOpen(); l++) {
            Link link = links.get(l);
            int running = 0;
            for (int a : link.articles) {
                running |= 1 << a;
            }
            if ((running & stacks.closed) != 0
                    || (l < pins && (stacks.pinsRun >> l & 1) != 0)
                    || (size > 0 && tables.bands.dayOf[link.mount] < tables.bands.dayOf[last])) {
                continue;
            }
            int leaving = stacks.running & ~running;
            boolean changes = link.mount != last;
            double before =
                    loss + closing(leaving) + link.setup + (changes ? model.mounts[link.mount].cost.perChange() : 0);
            if (before >= cutoff) {
                continue;
            }
            // The model knows neither the change back to the head's mount, nor the choice between two conveyors of one
            // length.
            boolean returns =
                    changes && link.mount == tables.commitments.headMount && tables.commitments.chargesChanges;
            if (returns || size == MOST_SERIES) {
                complete = false;
                continue;
            }
            path[size] = link;
            if (tables.commitments.splitsALength
                    && Stacking.conveyors(tables, Arrays.copyOf(path, size + 1)).isEmpty()) {
                complete = false;
                continue;
            }
            Stacks next = new Stacks(running, stacks.closed | leaving, stacks.pinsRun | (l < pins ? 1 << l : 0));
            for (long run = mostOf(link); run >= link.minRepetitions && isOpen(); run--) {
                runFor(size, run, changes, next, before, used);
            }
        }
    }

    private boolean isOpen() {
        boolean open = meter.spend(15);
        complete &= open;
        return open;
    }

    /** The most repetitions of a link that can be of use, which are none if no article of it wants any more. */
    private long mostOf(Link link) {
        long most = 0;
        for (int k = 0; k < link.articles.length; k++) {
            IndexedArticle article = model.articles[link.articles[k]];
            most = Math.max(most, link.repetitionsFor(k, article.length, article.want - made[link.articles[k]]));
        }
        return link.held ? link.minRepetitions : most == 0 ? 0 : Math.max(most, link.minRepetitions);
    }

    private void runFor(int at, long run, boolean changes, Stacks stacks, double before, double[] usedBefore) {
        Link link = path[at];
        repetitions[at] = run;
        double loss = before + link.perRepetition * run;
        double surplus = 0;
        for (int k = 0; k < link.articles.length; k++) {
            int a = link.articles[k];
            long pieces = link.pieces(k, model.articles[a].length, run);
            made[a] += pieces;
            loss += pieces * link.perPiece[k];
            surplus += made[a] > model.articles[a].want ? losses.onLeaving(a, made[a]) : 0;
        }
        if (loss + surplus + setupsToCome() < cutoff) {
            IndexedMount mount = model.mounts[link.mount];
            double[] used = usedBefore.clone();
            boolean fits = true;
            for (int d = 0; d < mount.rows.length; d++) {
                used[mount.rows[d]] += mount.uses[d].of(link.metres(run), link.pace, 1, changes ? 1 : 0);
                fits &= used[mount.rows[d]] <= model.rows[mount.rows[d]].limit;
            }
            if (fits && isNew(stacks, link.mount, loss + surplus, used)) {
                extend(at + 1, stacks, loss, used);
            }
        }
        for (int k = 0; k < link.articles.length; k++) {
            made[link.articles[k]] -= link.pieces(k, model.articles[link.articles[k]].length, run);
        }
    }

    private double setupsToCome() {
        int open = 0;
        for (int a = 0; a < made.length; a++) {
            open += made[a] < model.articles[a].demand ? 1 : 0;
        }
        return Link.ceilDiv(open, model.rules.maxArticles()) * losses.leastSetup;
    }

    /** What some articles lose by getting no more. */
    private double closing(int articles) {
        double loss = 0;
        for (int a = 0; a < made.length; a++) {
            loss += (articles >> a & 1) == 0 ? 0 : losses.onLeaving(a, made[a]);
        }
        return loss;
    }

    private boolean isNew(Stacks stacks, int mount, double loss, double[] used) {
        if (tables.commitments.splitsALength) {
            return true;
        }
        List<Long> state = new ArrayList<>(made.length + 2);
        state.add((long) mount << 32 | stacks.pinsRun);
        state.add((long) stacks.running << 32 | stacks.closed);
        for (int a = 0; a < made.length; a++) {
            state.add((stacks.running >> a & 1) == 0 ? 0 : Math.min(made[a], model.articles[a].want));
        }
        List<double[]> earlier = reached.getOrDefault(state, List.of());
        meter.spend(80 + 5L * earlier.size());
        for (double[] figures : earlier) {
            boolean noWorse = figures[used.length] <= loss + Tolerance.DRIFT * losses.unit;
            for (int r = 0; r < used.length; r++) {
                noWorse &= figures[r] <= used[r];
            }
            if (noWorse) {
                return false;
            }
        }
        if (reached.size() < MOST_STATES) {
            double[] figures = Arrays.copyOf(used, used.length + 1);
            figures[used.length] = loss;
            reached.computeIfAbsent(state, key -> new ArrayList<>(2)).add(figures);
        }
        return true;
    }

    private void finish(int size, double loss) {
        if (loss < cutoff - Tolerance.DRIFT * losses.unit) {
            List<IndexedSeries> series = new ArrayList<>();
            Sequence.append(tables, Arrays.copyOf(path, size), repetitions, model, series);
            meter.spend(500L * size);
            // Exact arithmetic has the last word on a row that is just full.
            if (IndexedPlan.inOrder(model, series).isFeasible()) {
                best = series;
                found = true;
                cutoff = loss;
            }
        }
    }
}
