package org.cutstock.engine.chain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;

/**
 * Where each mount lies in the running order. A band is the mounts of a slot, or as many of them as have a bit in a long.
 * Immutable.
 */
final class Bands {
    /** One bit more is needed for the gap above the widest mount, and one for the sign. */
    private static final int MOST_MOUNTS = 62;

    /** By mount. */
    final int[] bandOf;

    /** By mount: its bit in its band, the narrowest lowest. */
    final long[] bitOf;

    /** By mount: the number of its day. */
    final int[] dayOf;

    /** By band: its narrowest mount. */
    final int[] firstMount;

    final int days;

    private final int[] families;

    Bands(Model model, Commitments commitments) {
        bandOf = new int[model.mounts.length];
        bitOf = new long[bandOf.length];
        dayOf = new int[bandOf.length];
        LocalDate[] dates = Arrays.stream(model.slots)
                .map(slot -> slot.day.orElse(LocalDate.MIN))
                .distinct()
                .sorted()
                .toArray(LocalDate[]::new);
        days = dates.length;
        List<Integer> firsts = new ArrayList<>();
        List<Integer> families = new ArrayList<>();
        Map<Object, Integer> numbers = new HashMap<>();
        for (IndexedSlot slot : model.slots) {
            int day = Arrays.binarySearch(dates, slot.day.orElse(LocalDate.MIN));
            for (int m = slot.firstMount; m < slot.endMount; m++) {
                int place = (m - slot.firstMount) % MOST_MOUNTS;
                if (place == 0) {
                    boolean whole = slot.endMount - slot.firstMount <= MOST_MOUNTS;
                    Object family = whole ? List.of(day, commitments.fluteOf(slot)) : m;
                    families.add(numbers.computeIfAbsent(family, key -> numbers.size()));
                    firsts.add(m);
                }
                bandOf[m] = firsts.size() - 1;
                bitOf[m] = 1L << place;
                dayOf[m] = day;
            }
        }
        firstMount = firsts.stream().mapToInt(Integer::intValue).toArray();
        this.families = families.stream().mapToInt(Integer::intValue).toArray();
    }

    int count() {
        return firstMount.length;
    }

    /** A number that is equal for mounts that may follow each other without a change of day or flute. */
    int familyOf(int mount) {
        return families[bandOf[mount]];
    }

    boolean areRelated(int mount, int other) {
        return familyOf(mount) == familyOf(other);
    }
}
