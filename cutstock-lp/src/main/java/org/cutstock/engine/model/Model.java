package org.cutstock.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutstock.rules.Layout;
import org.cutstock.rules.SchemaRules;

/** A part of a problem that shares no article and no row with the rest. Immutable. */
public final class Model {
    /** Stands for no article, row or position. */
    public static final int NONE = -1;

    /** What holds for every series. One that is not among the favoured costs the surcharge on top of its set-up. */
    record SeriesRules(
            long minLength,
            long setupLength,
            boolean keepsTogether,
            boolean exactQuantities,
            Set<Column> favoured,
            double surcharge) {}

    /** What free paper costs in {@link #withTokenCost}, as a share of the most that paper costs or earns elsewhere. */
    private static final double TOKEN = 1e-6;

    public final SchemaRules rules;
    public final IndexedArticle[] articles;

    /** Grade by grade, and then day by day. */
    public final IndexedSlot[] slots;

    /** Slot by slot. */
    public final IndexedMount[] mounts;

    public final Row[] rows;

    /** The shortest series. */
    public final long minLength;

    /** Whether each article must run in consecutive series and on one conveyor. */
    public final boolean keepsTogether;

    /** Whether a plan with no scrap is wanted before any that has some. Bounds and rules are the same either way. */
    public final boolean exactQuantities;

    /** Whether any piece costs something for the slot that it is cut in. */
    public final boolean hasPieceCosts;

    /** The length that is lost as each series starts. */
    final long setupLength;

    private final SeriesRules series;
    private final int[][] slotsOf;
    private final Set<Column> banned = new HashSet<>();

    Model(
            SchemaRules rules,
            SeriesRules series,
            IndexedArticle[] articles,
            IndexedSlot[] slots,
            IndexedMount[] mounts,
            Row[] rows,
            Collection<Column> banned) {
        this.series = series;
        this.rules = rules;
        this.articles = articles;
        this.slots = slots;
        this.mounts = mounts;
        this.rows = rows;
        this.banned.addAll(banned);
        minLength = series.minLength();
        setupLength = series.setupLength();
        keepsTogether = series.keepsTogether();
        exactQuantities = series.exactQuantities();
        int[] counts = new int[articles.length];
        boolean costly = false;
        for (IndexedSlot slot : slots) {
            for (int k = 0; k < slot.articles.length; k++) {
                counts[slot.articles[k]]++;
                costly |= slot.pieceCosts[k] > 0;
            }
        }
        hasPieceCosts = costly;
        slotsOf = new int[articles.length][];
        Arrays.setAll(slotsOf, a -> new int[counts[a]]);
        for (int s = slots.length - 1; s >= 0; s--) {
            for (int a : slots[s].articles) {
                slotsOf[a][--counts[a]] = s;
            }
        }
    }

    /** The same model with at most two articles in a column. */
    public Model inPairs() {
        return new Model(rules.inPairs(), series, articles, slots, mounts, rows, banned);
    }

    /** The same model with series of any length. */
    public Model withoutMinimum() {
        SeriesRules any =
                new SeriesRules(0, setupLength, keepsTogether, exactQuantities, series.favoured(), series.surcharge());
        return new Model(rules, any, articles, slots, mounts, rows, banned);
    }

    /** The same model, of which a plan with no scrap is wanted. */
    public Model withExactQuantities() {
        SeriesRules exact =
                new SeriesRules(minLength, setupLength, keepsTogether, true, series.favoured(), series.surcharge());
        return new Model(rules, exact, articles, slots, mounts, rows, banned);
    }

    /** A model for heuristics that should change little: a series of any other column costs so much more in it. */
    public Model favouring(Set<Column> columns, double surcharge) {
        SeriesRules steady =
                new SeriesRules(minLength, setupLength, keepsTogether, exactQuantities, columns, surcharge);
        return new Model(rules, steady, articles, slots, mounts, rows, banned);
    }

    double surcharge(Column column) {
        return series.surcharge() == 0 || series.favoured().contains(column) ? 0 : series.surcharge();
    }

    /** The same model with further columns banned. */
    public Model banning(Collection<Column> columns) {
        Model stricter = new Model(rules, series, articles, slots, mounts, rows, banned);
        stricter.banned.addAll(columns);
        return stricter;
    }

    /** The same demands and rows, with nothing that costs or earns. Only the penalties are left to minimise. */
    public Model costless() {
        return new Model(
                rules,
                series,
                withWorth(0).articles,
                Arrays.stream(slots).map(IndexedSlot::costless).toArray(IndexedSlot[]::new),
                Arrays.stream(mounts).map(mount -> mount.costing(Charge.NONE)).toArray(IndexedMount[]::new),
                rows,
                banned);
    }

    /** The same model where each square metre that somebody takes beyond the demand earns so much. */
    public Model withWorth(double perSquareMetre) {
        IndexedArticle[] paid = Arrays.stream(articles)
                .map(each -> each.withWorth(perSquareMetre * each.article.area()))
                .toArray(IndexedArticle[]::new);
        return new Model(rules, series, paid, slots, mounts, rows, banned);
    }

    /**
     * The model that heuristics search: free paper has a token cost in it, so that less is still better and every series
     * costs something. No bound on it holds for this one. It is this model itself where no paper is free.
     */
    public Model withTokenCost() {
        if (Arrays.stream(mounts).allMatch(mount -> mount.cost.perMetre() > 0)) {
            return this;
        }
        double token = TOKEN
                * ModelBuilder.dearestArea(
                        articles, Arrays.stream(mounts).map(mount -> mount.cost.perMetre() / widthOf(mount)));
        IndexedMount[] priced = Arrays.stream(mounts)
                .map(mount -> mount.cost.perMetre() > 0
                        ? mount
                        : mount.costing(mount.cost.plus(
                                token * widthOf(mount),
                                new Charge(1, 0, metres(setupLength), metres(mount.changeLength)))))
                .toArray(IndexedMount[]::new);
        return new Model(rules, series, articles, slots, priced, rows, banned);
    }

    /** A length that is exact in nanometres, as the metres in which costs are stated. */
    public static double metres(long nanometres) {
        return nanometres / 1e9;
    }

    private static double widthOf(IndexedMount mount) {
        return mount.mount.roll().width().toMetres();
    }

    /** The slots in which an article may run, in rising order. There is at least one. */
    public int[] slotsOf(int article) {
        return slotsOf[article];
    }

    /** A mount's slot. */
    public IndexedSlot slotOf(int mount) {
        return slots[mounts[mount].slot];
    }

    /** The mounts that admit an article. */
    public IntStream mountsOf(int article) {
        return Arrays.stream(slotsOf[article])
                .flatMap(slot -> IntStream.range(slots[slot].firstMount, slots[slot].endMount))
                .filter(mount -> admits(mount, article));
    }

    /** Whether an article of a mount's slot fits the mount, and the user allows it there. */
    public boolean admits(int mount, int article) {
        return articles[article].width <= mounts[mount].usable && !mounts[mount].barred.get(article);
    }

    /** The most stripes of an article that a mount of one of its slots can take. */
    public int mostStripes(int article, int mount) {
        return mounts[mount].barred.get(article) ? 0 : rules.mostStripes(article, mounts[mount].usable);
    }

    /** Makes a column of the first so many articles, in any order. Zero counts are left out, and one must be left in. */
    public Column column(int mount, int[] articles, int[] counts, int size) {
        long[] pairs = new long[size];
        int kept = 0;
        for (int k = 0; k < size; k++) {
            if (counts[k] > 0) {
                pairs[kept++] = (long) articles[k] << 32 | counts[k];
            }
        }
        Arrays.sort(pairs, 0, kept);
        int[] sorted = new int[kept];
        int[] sortedCounts = new int[kept];
        for (int k = 0; k < kept; k++) {
            sorted[k] = (int) (pairs[k] >>> 32);
            sortedCounts[k] = (int) pairs[k];
        }
        return new Column(this, mount, sorted, sortedCounts);
    }

    /** Makes the column of a layout. */
    public Column column(int mount, Layout layout) {
        int[] laid = new int[layout.size()];
        int[] counts = new int[laid.length];
        for (int place = 0; place < laid.length; place++) {
            laid[place] = layout.article(place);
            counts[place] = layout.count(place);
        }
        return column(mount, laid, counts, laid.length);
    }

    /** Makes a column of one article. */
    public Column single(int mount, int article, int count) {
        return new Column(this, mount, new int[] {article}, new int[] {count});
    }

    /** What one repetition on a mount costs, where all articles have one length. */
    public double rollCost(int mount) {
        Column any = single(mount, slotOf(mount).articles[0], 1);
        return any.costPerMetre * any.metres(1);
    }

    /** A column of another variant of this model, at this one's costs. */
    public Column adopt(Column column) {
        return new Column(this, column.mount, column.articles, column.counts);
    }

    /** Lays out a column's stripes, which must obey the rules but for the trim. */
    public Layout layout(Column column) {
        Layout layout = rules.layout();
        for (int k = 0; k < column.articles.length; k++) {
            layout.push(column.articles[k], column.counts[k]);
        }
        return layout;
    }

    /** Whether a layout of articles of a mount's slot may run on the mount. */
    public boolean allows(int mount, Layout layout) {
        if (!layout.runsOn(mounts[mount].usable)) {
            return false;
        }
        BitSet barred = mounts[mount].barred;
        for (int place = 0; !barred.isEmpty() && place < layout.size(); place++) {
            if (barred.get(layout.article(place))) {
                return false;
            }
        }
        return banned.isEmpty() || !banned.contains(column(mount, layout));
    }

    /** Whether a column obeys the machine's rules and the user's. */
    public boolean allows(Column column) {
        Layout layout = rules.layout();
        for (int k = 0; k < column.articles.length; k++) {
            if (layout.roomFor(column.articles[k], mounts[column.mount].usable) < column.counts[k]) {
                return false;
            }
            layout.push(column.articles[k], column.counts[k]);
        }
        return allows(column.mount, layout);
    }

    /** Whether the user has banned a column. */
    public boolean isBanned(Column column) {
        return !banned.isEmpty() && banned.contains(column);
    }

    /** Whether the user has banned any column. */
    public boolean hasBans() {
        return !banned.isEmpty();
    }

    /** Whether the user has banned any column, or barred any article from some mounts of a slot. */
    public boolean isRestricted() {
        return !banned.isEmpty() || Arrays.stream(mounts).anyMatch(mount -> !mount.barred.isEmpty());
    }

    /** Whether a column that is allowed still is with any stripe taken out. */
    public boolean allowsEveryPart() {
        return rules.allowsEveryPart() && banned.isEmpty();
    }

    /** The same stripes on each mount of their slot that allows them, from narrow to wide. */
    public List<Column> onEachWidth(Column column) {
        return inSlot(column, mounts[column.mount].slot);
    }

    /** The same stripes on each mount of any slot that allows them. */
    public List<Column> onEachMount(Column column) {
        List<Column> all = new ArrayList<>();
        for (int slot : slotsOf[column.articles[0]]) {
            if (Arrays.stream(column.articles).allMatch(article -> slots[slot].placeOf(article) >= 0)) {
                all.addAll(inSlot(column, slot));
            }
        }
        return all;
    }

    private List<Column> inSlot(Column column, int slot) {
        Layout layout = layout(column);
        List<Column> all = new ArrayList<>();
        for (int mount = slots[slot].firstMount; mount < slots[slot].endMount; mount++) {
            if (allows(mount, layout)) {
                all.add(column.on(mount));
            }
        }
        return all;
    }

    /** How many articles are wanted. */
    public int wanted() {
        return (int) Arrays.stream(articles).filter(article -> article.want > 0).count();
    }

    /** Whether any article is worth making beyond its demand. */
    public boolean hasWorth() {
        return Arrays.stream(articles).anyMatch(article -> article.want > article.demand);
    }

    /** Whether putting a roll on the machine costs or takes anything. */
    public boolean chargesChanges() {
        return Arrays.stream(mounts).anyMatch(IndexedMount::chargesChange);
    }

    /** Whether a series costs or takes more than its repetitions do: it has a set-up, or a minimum above one. */
    public boolean chargesSeries() {
        return Arrays.stream(mounts).anyMatch(IndexedMount::chargesSetup)
                || Arrays.stream(articles).anyMatch(article -> article.length < minLength);
    }

    /** Whether all articles have one length, which makes this the classical cutting-stock problem. */
    public boolean hasOneLength() {
        return Arrays.stream(articles).allMatch(article -> article.length == articles[0].length);
    }
}
