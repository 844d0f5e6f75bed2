package org.cutstock.engine.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.LongStream;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.model.Model;
import org.cutstock.rules.Layout;

/**
 * For each article, the ways in which it runs beside one other. They are worked out
 * when first asked for, and are the same whichever thread asks.
 */
final class Pairings {
    /** The fields of a way in {@link Partners#ways}. Its widths are those from the narrowest up to the end, by rank. */
    static final int OWN = 0;

    static final int THEIRS = 1;
    static final int NARROWEST = 2;
    static final int END = 3;
    static final int FIELDS = 4;

    private static final int MOST_PARTNERS = 320;
    private static final int MOST_SLOTS = 16;
    private static final int MOST_LOOKS = 1000;

    /** Partners whose losses differ by less than this share of their price are as good as each other. */
    private static final double TIE = 0.002;

    private static final int MOST_WAYS = 900;
    private static final int MOST_COUNTS = 24;

    /** The partners of one article. The ways of the k-th lie from {@code starts[k]} up to {@code starts[k + 1]}. */
    static final class Partners {
        final int[] articles;
        final int[] starts;
        final int[] ways;

        Partners(int[] articles, int[] starts, int[] ways) {
            this.articles = articles;
            this.starts = starts;
            this.ways = ways;
        }
    }

    private final Losses losses;
    private final Model model;
    private final Commitments commitments;

    /** The distinct usable widths, rising. A width's place here is its rank. */
    private final long[] widths;

    /** By slot and rank: how many of the slot's mounts are narrower. */
    private final int[][] narrower;

    private final AtomicReferenceArray<Partners> partners;

    Pairings(Losses losses, Commitments commitments) {
        this.losses = losses;
        this.commitments = commitments;
        model = losses.model;
        widths = Arrays.stream(model.mounts)
                .mapToLong(mount -> mount.usable)
                .distinct()
                .sorted()
                .toArray();
        narrower = new int[model.slots.length][];
        Map<List<Long>, int[]> shared = new HashMap<>();
        Arrays.setAll(
                narrower,
                s -> shared.computeIfAbsent(
                        Arrays.stream(model.mounts, model.slots[s].firstMount, model.slots[s].endMount)
                                .map(mount -> mount.usable)
                                .toList(),
                        this::countNarrower));
        partners = new AtomicReferenceArray<>(model.articles.length);
    }

    private int[] countNarrower(List<Long> own) {
        int[] counts = new int[widths.length + 1];
        own.forEach(width -> counts[rankOf(width) + 1]++);
        for (int rank = 1; rank < counts.length; rank++) {
            counts[rank] += counts[rank - 1];
        }
        return counts;
    }

    /** The rank of the narrowest usable width that is at least so wide. */
    private int rankOf(long width) {
        int found = Arrays.binarySearch(widths, width);
        return found < 0 ? -found - 1 : found;
    }

    /** A slot's first mount of at least some rank, or else its end. */
    int mountAt(int slot, int rank) {
        return model.slots[slot].firstMount + narrower[slot][rank];
    }

    Partners partnersOf(int article) {
        Partners known = partners.get(article);
        if (known == null) {
            known = pair(article);
            partners.set(article, known);
        }
        return known;
    }

    private Partners pair(int a) {
        int[] others = neighbours(a);
        long widest = widths[widths.length - 1];
        Layout layout = model.rules.layout();
        int[] found = new int[64 * FIELDS];
        int[] with = new int[64];
        double[] trims = new double[64];
        int size = 0;
        int most = layout.roomFor(a, widest);
        for (int b : others) {
            for (int own = most; own > 0; own -= 1 + most / MOST_COUNTS) {
                layout.push(a, own);
                int room = layout.roomFor(b, widest);
                for (int theirs = room; theirs > Math.max(0, room - MOST_COUNTS); theirs--) {
                    layout.push(b, theirs);
                    int narrowest = rankOf(layout.width());
                    int end = narrowest;
                    while (end < widths.length && layout.runsOn(widths[end]) && isFull(layout, widths[end])) {
                        end++;
                    }
                    if (end > narrowest) {
                        if (size == with.length) {
                            found = Arrays.copyOf(found, 2 * found.length);
                            with = Arrays.copyOf(with, 2 * size);
                            trims = Arrays.copyOf(trims, 2 * size);
                        }
                        found[size * FIELDS + OWN] = own;
                        found[size * FIELDS + THEIRS] = theirs;
                        found[size * FIELDS + NARROWEST] = narrowest;
                        found[size * FIELDS + END] = end;
                        with[size] = b;
                        trims[size++] = 1 - (double) layout.width() / widths[narrowest];
                    }
                    layout.pop();
                }
                layout.pop();
            }
        }
        return withLeastTrim(found, with, Arrays.copyOf(trims, size));
    }

    /** A further stripe costs no paper, so a pair that has room for one is of use only if the fuller one is banned. */
    private boolean isFull(Layout layout, long usable) {
        return model.hasBans()
                || layout.roomForMore(layout.article(0), usable) + layout.roomForMore(layout.article(1), usable) == 0;
    }

    private static Partners withLeastTrim(int[] found, int[] with, double[] trims) {
        double most = Double.POSITIVE_INFINITY;
        if (trims.length > MOST_WAYS) {
            double[] sorted = trims.clone();
            Arrays.sort(sorted);
            most = sorted[MOST_WAYS - 1];
        }
        int[] articles = new int[trims.length];
        int[] starts = new int[trims.length + 1];
        int count = 0;
        int end = 0;
        for (int way = 0; way < trims.length; way++) {
            if (trims[way] <= most) {
                if (count == 0 || articles[count - 1] != with[way]) {
                    articles[count++] = with[way];
                }
                System.arraycopy(found, way * FIELDS, found, end, FIELDS);
                end += FIELDS;
                starts[count] = end;
            }
        }
        return new Partners(
                Arrays.copyOf(articles, count), Arrays.copyOf(starts, count + 1), Arrays.copyOf(found, end));
    }

    /**
     * The articles that share one of its cheapest slots with one. Where they are too many, those that it can meet where
     * the two lose least, with ties broken at random.
     */
    private int[] neighbours(int a) {
        int[] slots = model.slotsOf(a);
        long[] places = new long[slots.length];
        Arrays.setAll(places, place -> ranked(relativeLoss(a, place), place));
        Arrays.sort(places);
        Dice dice = new Dice(a);
        LongStream.Builder met = LongStream.builder();
        for (int k = 0; k < Math.min(places.length, MOST_SLOTS); k++) {
            int place = (int) places[k];
            int[] members = model.slots[slots[place]].articles;
            int first = dice.below(members.length);
            for (int look = 0; look < Math.min(members.length, MOST_LOOKS); look++) {
                int b = members[(first + look) % members.length];
                if (b != a && !commitments.isClosed(b)) {
                    double loss = relativeLoss(a, place) + relativeLoss(b, losses.placeOf(b, slots[place]));
                    met.add(ranked(loss + TIE * dice.uniform(), b));
                }
            }
        }
        long[] all = met.build().toArray();
        Arrays.sort(all);
        BitSet chosen = new BitSet();
        for (int k = 0, count = 0; k < all.length && count < MOST_PARTNERS; k++) {
            count += chosen.get((int) all[k]) ? 0 : 1;
            chosen.set((int) all[k]);
        }
        return chosen.stream().toArray();
    }

    private double relativeLoss(int article, int place) {
        return losses.leastPerPiece[article][place] / losses.price[article];
    }

    /** A number whose low half is a value, and which sorts as a figure that is not negative does. */
    private static long ranked(double figure, int value) {
        return (long) Float.floatToIntBits((float) figure) << 32 | value;
    }
}
