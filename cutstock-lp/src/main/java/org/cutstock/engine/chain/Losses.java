package org.cutstock.engine.chain;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import org.cutstock.engine.model.Charge;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A model's costs, measured from a floor. Each piece has a price, the least that it could cost with no trim in its best
 * slot. A series loses what it costs beyond the price of its pieces, and an article loses the price of the pieces that it
 * gets in vain. No loss is below zero, so a chain that has lost too much halfway need not be worked out to its end.
 * Immutable.
 */
final class Losses {
    /** A further piece is expected to cost this many times its price. */
    private static final double USUAL_MARKUP = 1.06;

    /** What it costs to change a starting series, as a share of the mean cost of an article. */
    private static final double CHANGE = 0.02;

    final Model model;

    /** By article: the pieces that it is likely to pay to make. */
    final long[] aim;

    /** By article: the fewest repetitions of a series in which it is the longest. */
    final long[] minRepetitions;

    /** By article: what is lost by making none, where that is allowed. */
    final double[] absence;

    /** By article and place among its slots: what a piece costs there before any paper, less its price. */
    final double[][] perPiece;

    /** By article and place among its slots: the least that a piece loses there. */
    final double[][] leastPerPiece;

    /** By article: the place of the slot in which it loses nothing. */
    final int[] home;

    /** The mean cost of an article: the scale of every temperature and charge. */
    final double unit;

    /** By mount: its cost with that of its rows, and the part of it that is for changing to it. */
    final Charge[] cost;

    final double[] change;

    /** The least that starting a series costs. */
    final double leastSetup;

    /** What a starting series earns by staying as it is. */
    final double credit;

    /** By article: the price of a piece. */
    final double[] price;

    private final double[] floor;
    private final Set<Long> starting;
    private final AtomicReferenceArray<Alone> alone;

    /** Measures a model's own costs, and credits the series of a starting plan. */
    Losses(Model model, List<IndexedSeries> start) {
        this(model, new double[model.rows.length], keysOf(start), null);
    }

    /** Measures the same where each unit of each row has a price. */
    Losses(Losses unpriced, double[] rowPrices) {
        this(unpriced.model, rowPrices, unpriced.starting, unpriced);
    }

    private Losses(Model model, double[] rowPrices, Set<Long> starting, @Nullable Losses unpriced) {
        this.model = model;
        this.starting = starting;
        alone = new AtomicReferenceArray<>(model.articles.length);
        cost = new Charge[model.mounts.length];
        Arrays.setAll(cost, m -> model.mounts[m].costAt(rowPrices));
        int count = model.articles.length;
        aim = new long[count];
        minRepetitions = new long[count];
        absence = new double[count];
        perPiece = new double[count][];
        leastPerPiece = new double[count][];
        home = new int[count];
        price = new double[count];
        floor = new double[count];
        double[] perArea = new double[model.slots.length];
        double[] perMinute = new double[model.slots.length];
        Arrays.fill(perArea, Double.POSITIVE_INFINITY);
        Arrays.fill(perMinute, Double.POSITIVE_INFINITY);
        for (int m = 0; m < cost.length; m++) {
            IndexedMount mount = model.mounts[m];
            perArea[mount.slot] = Math.min(perArea[mount.slot], cost[m].perMetre() / mount.usable);
            perMinute[mount.slot] = Math.min(perMinute[mount.slot], cost[m].perMinute() / mount.usable);
        }
        double total = 0;
        int made = 0;
        for (int a = 0; a < count; a++) {
            price(a, perArea, perMinute);
            total += price[a] * aim[a];
            made += aim[a] > 0 ? 1 : 0;
        }
        unit = unpriced != null ? unpriced.unit : total > 0 ? total / made : 1;
        change = Arrays.stream(cost).mapToDouble(Charge::perChange).toArray();
        leastSetup = Arrays.stream(cost).mapToDouble(Charge::perSeries).min().orElse(0);
        credit = starting.isEmpty() ? 0 : CHANGE * unit;
    }

    private static Set<Long> keysOf(List<IndexedSeries> series) {
        return series.stream()
                .map(each ->
                        Link.key(each.column().mount, each.column().articles, each.column().counts, each.repetitions()))
                .collect(Collectors.toSet());
    }

    /** About the steps that it takes to work these out, with all that is worked out when first asked for. */
    long steps() {
        return 10L * cost.length
                + Arrays.stream(model.slots)
                        .mapToLong(slot -> slot.articles.length * (20L + 3L * (slot.endMount - slot.firstMount)))
                        .sum();
    }

    /** How an article runs best alone. It is the same whichever thread asks first. */
    Alone alone(int article) {
        Alone known = alone.get(article);
        if (known == null) {
            known = new Alone(this, article);
            alone.set(article, known);
        }
        return known;
    }

    private void price(int a, double[] perArea, double[] perMinute) {
        IndexedArticle article = model.articles[a];
        int[] slots = model.slotsOf(a);
        perPiece[a] = new double[slots.length];
        leastPerPiece[a] = new double[slots.length];
        for (int place = 0; place < slots.length; place++) {
            IndexedSlot slot = model.slots[slots[place]];
            double rate = perArea[slots[place]] + perMinute[slots[place]] * Math.max(slot.pace, article.pace);
            perPiece[a][place] = model.hasPieceCosts ? slot.pieceCost(a) : 0;
            leastPerPiece[a][place] = perPiece[a][place] + rate * article.width * article.metres;
            home[a] = leastPerPiece[a][place] < leastPerPiece[a][home[a]] ? place : home[a];
        }
        price[a] = leastPerPiece[a][home[a]];
        for (int place = 0; place < slots.length; place++) {
            perPiece[a][place] -= price[a];
            leastPerPiece[a][place] -= price[a];
        }
        floor[a] = article.costToFinish(0, price[a]);
        absence[a] = article.demand == 0 ? -floor[a] : 0;
        minRepetitions[a] = Math.max(1, Link.ceilDiv(model.minLength, article.length));
        aim[a] = article.demand;
        for (long end : article.outletEnds) {
            double gain = article.worth((double) end) - article.worth((double) aim[a]);
            aim[a] = gain > USUAL_MARKUP * price[a] * (end - aim[a]) ? end : aim[a];
        }
    }

    /** What an article loses if so many pieces are all that it gets. Infinite if they are too few. */
    double onLeaving(int a, long made) {
        IndexedArticle article = model.articles[a];
        if (made < article.demand) {
            return Double.POSITIVE_INFINITY;
        }
        return price[a] * made - floor[a] - (article.want == article.demand ? 0 : article.worth((double) made));
    }

    /** The cost of a plan that loses nothing and makes no article that it need not. */
    double floor() {
        double sum = 0;
        for (int a = 0; a < floor.length; a++) {
            sum += floor[a] + absence[a];
        }
        return sum;
    }

    /** A slot's place among an article's slots, or below zero. */
    int placeOf(int article, int slot) {
        return Arrays.binarySearch(model.slotsOf(article), slot);
    }

    /** What a series earns for being one of the start. */
    double creditFor(Link link, long repetitions) {
        return credit > 0 && starting.contains(link.key(repetitions)) ? credit : 0;
    }

    /** What is charged for those of some series that are not of the start. */
    double chargeForChanges(List<IndexedSeries> series) {
        return credit
                * keysOf(series).stream().filter(key -> !starting.contains(key)).count();
    }

    /** The link of a column, with the repetitions that a pin holds it to, or 0. */
    Link link(Column column, long held) {
        return link(column.mount, column.articles, column.counts, held);
    }

    /** Makes a link of articles of a mount's slot, in any order. Takes over the arrays. */
    Link link(int mount, int[] articles, int[] counts, long held) {
        int slot = model.mounts[mount].slot;
        double[] pieceLosses = new double[articles.length];
        int longest = articles[0];
        double pace = model.slots[slot].pace;
        for (int k = 0; k < articles.length; k++) {
            IndexedArticle article = model.articles[articles[k]];
            pieceLosses[k] = perPiece[articles[k]][model.hasPieceCosts ? placeOf(articles[k], slot) : 0];
            longest = article.length > model.articles[longest].length ? articles[k] : longest;
            pace = Math.max(pace, article.pace);
        }
        IndexedArticle unitOf = model.articles[longest];
        return new Link(
                mount,
                articles,
                counts,
                pieceLosses,
                unitOf.length,
                held > 0 ? held : minRepetitions[longest],
                held > 0,
                pace,
                cost[mount].perSeries(),
                cost[mount].perMetreAt(pace) * unitOf.metres);
    }
}
