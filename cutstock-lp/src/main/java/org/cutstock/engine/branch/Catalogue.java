package org.cutstock.engine.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Item;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Mount;
import org.cutstock.engine.model.Pattern;
import org.cutstock.engine.model.Tally;

/**
 * Lists the patterns on some items, leaving out only those that another can replace at no loss: one with a further wanted
 * stripe and the same repetition and pace, or the same stripes on a roll that is no dearer and has no limit.
 */
final class Catalogue {
    private static final int MOST_PATTERNS = 20_000;
    private static final int STEPS_PER_NODE = 40;

    private final Model model;
    private final Tally fixed;
    private final int[] items;
    private final long[] lacking;
    private final int[] counts;
    private final Predicate<Pattern> isPromising;
    private final Meter meter;
    private final List<Pattern> patterns = new ArrayList<>();

    private Catalogue(Model model, Tally fixed, int[] items, Predicate<Pattern> isPromising, Meter meter) {
        this.model = model;
        this.fixed = fixed;
        this.items = items;
        this.isPromising = isPromising;
        this.meter = meter;
        lacking = Arrays.stream(items)
                .mapToLong(i -> Math.max(0, model.items[i].want - fixed.made(i)))
                .toArray();
        counts = new int[items.length];
    }

    /** Lists the promising patterns that could join some fixed series. Empty if they are too many. */
    static Optional<List<Pattern>> of(
            Model model, Tally fixed, int[] items, Predicate<Pattern> isPromising, Meter meter) {
        Catalogue catalogue = new Catalogue(model, fixed, items, isPromising, meter);
        boolean whole = Arrays.stream(items)
                .map(i -> model.items[i].grade)
                .distinct()
                .allMatch(grade -> catalogue.extend(grade, 0, 0, 0, new long[0]));
        return whole ? Optional.of(catalogue.patterns) : Optional.empty();
    }

    /** Tries every further stripe, given the width and stripes so far and each chosen item's length. */
    private boolean extend(int grade, int from, long width, int stripes, long[] lengths) {
        long widest = model.mounts[model.firstMount(grade + 1) - 1].usable();
        for (int k = from; k < items.length; k++) {
            Item item = model.items[items[k]];
            if (item.grade != grade || !canJoin(item, widest - width, stripes, lengths)) {
                continue;
            }
            long[] more = Arrays.copyOf(lengths, lengths.length + 1);
            more[lengths.length] = item.length;
            long most = Math.min(
                    Math.min(Math.max(1, lacking[k]), model.layout.stripes() - stripes), (widest - width) / item.width);
            for (counts[k] = (int) most; counts[k] > 0; counts[k]--) {
                long wider = width + counts[k] * item.width;
                list(grade, wider, stripes + counts[k], more);
                if (!meter.spend(STEPS_PER_NODE + 4L * items.length)
                        || patterns.size() > MOST_PATTERNS
                        || !extend(grade, k + 1, wider, stripes + counts[k], more)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean canJoin(Item item, long room, int stripes, long[] lengths) {
        if (item.width > room || stripes == model.layout.stripes() || lengths.length == model.layout.articles()) {
            return false;
        }
        int distinct = 0;
        for (int k = 0; k < lengths.length; k++) {
            if (lengths[k] == item.length) {
                return true;
            }
            int first = 0;
            while (lengths[first] != lengths[k]) {
                first++;
            }
            distinct += first == k ? 1 : 0;
        }
        return distinct < model.layout.conveyors();
    }

    private void list(int grade, long width, int stripes, long[] lengths) {
        long longest = 0;
        long unwanted = 0;
        double pace = 0;
        for (int k = 0; k < items.length; k++) {
            Item item = model.items[items[k]];
            if (counts[k] > 0) {
                // An unwanted stripe can only be of use by setting the repetition, so one at most is, and it is the
                // longest.
                if (lacking[k] == 0 && unwanted > 0 && model.bans() == 0) {
                    return;
                }
                unwanted = lacking[k] == 0 ? item.length : unwanted;
                longest = lacking[k] == 0 ? longest : Math.max(longest, item.length);
                pace = Math.max(pace, item.pace);
            }
        }
        if (longest == 0 || (unwanted > 0 && unwanted <= longest && model.bans() == 0)) {
            return;
        }
        double cheapest = Double.POSITIVE_INFINITY;
        for (int m = model.firstMount(grade); m < model.firstMount(grade + 1); m++) {
            Mount mount = model.mounts[m];
            if (mount.usable() < width || mount.costPerMetre() >= cheapest) {
                continue;
            }
            if (model.bans() > 0
                    || !hasRoom(grade, mount.usable() - width, stripes, lengths, Math.max(longest, unwanted), pace)) {
                Pattern pattern = model.pattern(m, items, counts, items.length);
                meter.spend(200);
                if (!model.isBanned(pattern) && isPromising.test(pattern)) {
                    patterns.add(pattern);
                }
            }
            cheapest = model.bans() == 0 && mount.stock() == Model.NONE && (mount.change() == 0 || fixed.isMounted(m))
                    ? mount.costPerMetre()
                    : cheapest;
        }
    }

    private boolean hasRoom(int grade, long room, int stripes, long[] lengths, long unit, double pace) {
        for (int k = 0; k < items.length && stripes < model.layout.stripes(); k++) {
            Item item = model.items[items[k]];
            if (item.width <= room
                    && counts[k] < lacking[k]
                    && item.grade == grade
                    && item.length <= unit
                    && item.pace <= pace
                    && (counts[k] > 0 || canJoin(item, room, stripes, lengths))) {
                return true;
            }
        }
        return false;
    }
}
