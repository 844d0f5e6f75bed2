package org.cutstock.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutstock.plan.Series;
import org.cutstock.problem.Machine;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/** Grades that must be planned together, because they share stock or hours. Immutable: nobody writes to the arrays. */
public final class Model {
    /** Stands for no item, resource or position. */
    public static final int NONE = -1;

    /** The items that are wanted come first. The rest can only fill trim. Each fits some mount. */
    public final Item[] items;

    /** How many items are wanted. */
    public final int wanted;

    /** Grade by grade, from narrow to wide. */
    public final Mount[] mounts;

    public final Resource[] resources;

    /** The resource that is the machine's minutes, or {@link #NONE}. */
    public final int minutes;

    public final int grades;
    public final Layout layout;

    /** The shortest series, in nanometres. */
    public final long minLength;

    public final double setupMetres;
    public final double setupMinutes;
    public final double costPerMinute;

    /**
     * Free paper is given a token cost, so that less of it is still better. This is the most that the token can add to
     * the cost of a best plan, and so what a bound must give back.
     */
    public final double tokenCost;

    private final int[] firstMount;
    private final Map<String, Integer> itemsById = new HashMap<>();
    private final Set<Pattern> banned = new HashSet<>();

    Model(
            Machine machine,
            List<Item> items,
            List<Mount> mounts,
            List<Resource> resources,
            double costPerMinute,
            double tokenCost,
            Collection<Schema> banned,
            boolean wantsAll) {
        this.items = items.stream()
                .sorted(Comparator.comparing(item -> item.want == 0))
                .toArray(Item[]::new);
        wanted = (int) items.stream().filter(item -> wantsAll || item.want > 0).count();
        this.mounts = mounts.toArray(Mount[]::new);
        this.resources = resources.toArray(Resource[]::new);
        minutes = machine.availableHours().isPresent() ? resources.size() - 1 : NONE;
        grades = mounts.get(mounts.size() - 1).grade() + 1;
        layout = Layout.of(machine);
        minLength = machine.minSeriesLength().toNanometres();
        setupMetres = machine.setupWaste().toMetres();
        setupMinutes = machine.setupMinutes();
        this.costPerMinute = costPerMinute;
        this.tokenCost = tokenCost;
        firstMount = new int[grades + 1];
        for (int m = 0; m < this.mounts.length; m++) {
            Arrays.fill(firstMount, this.mounts[m].grade() + 1, grades + 1, m + 1);
        }
        for (int i = 0; i < this.items.length; i++) {
            itemsById.put(this.items[i].article.id(), i);
        }
        banned.forEach(schema -> pattern(schema).ifPresent(this.banned::add));
    }

    private Model(Model other, Layout layout) {
        items = other.items;
        wanted = other.wanted;
        mounts = other.mounts;
        resources = other.resources;
        minutes = other.minutes;
        grades = other.grades;
        this.layout = layout;
        minLength = other.minLength;
        setupMetres = other.setupMetres;
        setupMinutes = other.setupMinutes;
        costPerMinute = other.costPerMinute;
        tokenCost = other.tokenCost;
        firstMount = other.firstMount;
        itemsById.putAll(other.itemsById);
        banned.addAll(other.banned);
    }

    /** The same model with at most two items in a pattern. Its patterns serve this one too. */
    public Model inPairs() {
        return new Model(this, new Layout(layout.conveyors(), layout.stripes(), Math.min(2, layout.articles())));
    }

    /** The first of a grade's mounts. Those of the next grade follow its last. */
    public int firstMount(int grade) {
        return firstMount[grade];
    }

    /** The cost of starting a series on a mount. */
    public double setupCost(int mount) {
        return mounts[mount].costPerMetre() * setupMetres + costPerMinute * setupMinutes;
    }

    /** Adds to the resources' use so many metres of a pattern, so many set-ups and so many roll changes. */
    public void draw(Pattern pattern, double metres, int setups, int changes, double[] used) {
        Mount mount = mounts[pattern.mount];
        if (mount.stock() != NONE) {
            used[mount.stock()] += metres + setups * setupMetres + changes * (mount.change() / 1e9);
        }
        if (minutes != NONE) {
            used[minutes] += metres * pattern.pace + setups * setupMinutes;
        }
    }

    /** The most stripes of an item alone that fit a mount of its grade. */
    public int mostStripes(int item, int mount) {
        return (int) Math.min(layout.stripes(), mounts[mount].usable() / items[item].width);
    }

    /** The most stripes of an item that any schema has. */
    public int mostStripes(int item) {
        return mostStripes(item, firstMount[items[item].grade + 1] - 1);
    }

    /** The pieces that so many repetitions of a pattern make of its k-th item. */
    public long pieces(Pattern pattern, int k, long repetitions) {
        return Math.multiplyExact(
                Math.multiplyExact(repetitions, pattern.unit) / items[pattern.items[k]].length, pattern.counts[k]);
    }

    /** The fewest repetitions of a pattern that make so many pieces of its k-th item, or else the most that fit a long. */
    public long repetitionsFor(Pattern pattern, int k, long pieces) {
        long length = items[pattern.items[k]].length;
        long perStripe = -Math.floorDiv(-pieces, pattern.counts[k]);
        long longest = Math.min(Long.MAX_VALUE / 2 / length, Long.MAX_VALUE / 4096 / pattern.counts[k]);
        return pattern.repetitionsFor(Math.min(perStripe, longest) * length);
    }

    /** Whether the user has banned a pattern. */
    public boolean isBanned(Pattern pattern) {
        return !banned.isEmpty() && banned.contains(pattern);
    }

    /** How many patterns are banned. */
    public int bans() {
        return banned.size();
    }

    /** The number of an article's item, or {@link #NONE}. */
    public int item(String articleId) {
        return itemsById.getOrDefault(articleId, NONE);
    }

    /** Whether any item is worth making beyond its demand. */
    public boolean hasWorth() {
        return Arrays.stream(items).anyMatch(item -> item.want > item.demand);
    }

    /** Whether putting a roll on the machine loses paper. */
    public boolean hasRollChanges() {
        return Arrays.stream(mounts).anyMatch(mount -> mount.change() > 0);
    }

    /** Whether all items have one length, which makes this the classical cutting-stock problem. */
    public boolean hasOneLength() {
        return Arrays.stream(items).allMatch(item -> item.length == items[0].length);
    }

    /** Whether a series costs or takes more than its repetitions do: it has a set-up, or a minimum above one. */
    public boolean chargesSeries() {
        return setupMetres > 0
                || (setupMinutes > 0 && (costPerMinute > 0 || minutes != NONE))
                || Arrays.stream(items).anyMatch(item -> item.length < minLength);
    }

    /** Makes a pattern of the first so many items, in any order. Zero counts are left out, and one must be left in. */
    public Pattern pattern(int mount, int[] items, int[] counts, int size) {
        long[] pairs = new long[size];
        int kept = 0;
        for (int k = 0; k < size; k++) {
            if (counts[k] > 0) {
                pairs[kept++] = (long) items[k] << 32 | counts[k];
            }
        }
        Arrays.sort(pairs, 0, kept);
        int[] sortedItems = new int[kept];
        int[] sortedCounts = new int[kept];
        for (int k = 0; k < kept; k++) {
            sortedItems[k] = (int) (pairs[k] >>> 32);
            sortedCounts[k] = (int) pairs[k];
        }
        return new Pattern(this, mount, sortedItems, sortedCounts);
    }

    /** Makes a pattern of one item. */
    public Pattern single(int mount, int item, int count) {
        return new Pattern(this, mount, new int[] {item}, new int[] {count});
    }

    /** The same stripes on another mount. */
    public Pattern moved(Pattern pattern, int mount) {
        return new Pattern(this, mount, pattern.items, pattern.counts);
    }

    /** The same stripes on each mount that they fit and are not banned on, from narrow to wide. */
    public List<Pattern> onEachMount(Pattern pattern) {
        List<Pattern> all = new ArrayList<>();
        int grade = mounts[pattern.mount].grade();
        for (int mount = firstMount[grade]; mount < firstMount[grade + 1]; mount++) {
            if (mounts[mount].usable() >= pattern.width) {
                all.add(mount == pattern.mount ? pattern : moved(pattern, mount));
            }
        }
        all.removeIf(this::isBanned);
        return all;
    }

    /** The same pattern with so many stripes of an item, which may be new to it. Some stripe must be left. */
    public Pattern withCount(Pattern pattern, int item, int count) {
        int size = pattern.items.length;
        int[] items = Arrays.copyOf(pattern.items, size + 1);
        int[] counts = Arrays.copyOf(pattern.counts, size + 1);
        int found = Arrays.binarySearch(pattern.items, item);
        int k = found < 0 ? size : found;
        items[k] = item;
        counts[k] = count;
        return pattern(pattern.mount, items, counts, size + 1);
    }

    /** How many more stripes of an item the machine can cut beside a pattern. */
    public int roomFor(Pattern pattern, int item) {
        Mount mount = mounts[pattern.mount];
        long fit = (mount.usable() - pattern.width) / items[item].width;
        if (fit <= 0 || items[item].grade != mount.grade()) {
            return 0;
        }
        boolean joins = pattern.count(item) > 0 || isCuttable(withCount(pattern, item, 1));
        return joins ? (int) Math.min(fit, layout.stripes() - stripes(pattern)) : 0;
    }

    /** Whether a pattern obeys the machine's limits and fits its mount. */
    public boolean isCuttable(Pattern pattern) {
        int lengths = 0;
        for (int k = 0; k < pattern.items.length; k++) {
            int first = 0;
            while (items[pattern.items[first]].length != items[pattern.items[k]].length) {
                first++;
            }
            lengths += first == k ? 1 : 0;
        }
        return pattern.width <= mounts[pattern.mount].usable()
                && pattern.items.length <= layout.articles()
                && lengths <= layout.conveyors()
                && stripes(pattern) <= layout.stripes();
    }

    private static long stripes(Pattern pattern) {
        long stripes = 0;
        for (int count : pattern.counts) {
            stripes += count;
        }
        return stripes;
    }

    /** Translates a schema, matching articles by id and the roll by width. Empty if this model cannot cut it. */
    public Optional<Pattern> pattern(Schema schema) {
        int[] numbers = schema.stripes().stream()
                .mapToInt(stripes -> item(stripes.article().id()))
                .toArray();
        int[] counts = schema.stripes().stream().mapToInt(Stripes::count).toArray();
        if (IntStream.range(0, numbers.length)
                .anyMatch(k -> numbers[k] == NONE
                        || items[numbers[k]].grade != items[numbers[0]].grade
                        || counts[k] > mostStripes(numbers[k]))) {
            return Optional.empty();
        }
        int grade = items[numbers[0]].grade;
        return IntStream.range(firstMount[grade], firstMount[grade + 1])
                .filter(mount ->
                        mounts[mount].roll().width().equals(schema.roll().width()))
                .mapToObj(mount -> pattern(mount, numbers, counts, numbers.length))
                .filter(this::isCuttable)
                .findAny();
    }

    /** Translates the series that this model can cut. */
    public List<Run> runs(List<Series> series) {
        List<Run> runs = new ArrayList<>();
        series.forEach(each ->
                pattern(each.schema()).ifPresent(pattern -> runs.add(new Run(pattern, each.repetitions()))));
        return runs;
    }

    /** Translates a pattern back. */
    public Schema schema(Pattern pattern) {
        List<Stripes> stripes = IntStream.range(0, pattern.items.length)
                .mapToObj(k -> Stripes.of(items[pattern.items[k]].article, pattern.counts[k]))
                .toList();
        return Schema.of(mounts[pattern.mount].roll(), stripes);
    }
}
