package org.cutstock.engine.chain;

import static org.cutstock.engine.model.Model.NONE;

import java.util.Arrays;
import org.cutstock.engine.chain.Chain.Placement;

/**
 * Keeps a set of chains in a state in which they can run with one roll change for each mount that they share.
 *
 * <p>A slot runs from wide to narrow. A chain that goes on over a roll change claims the gaps between the two widths: no
 * other chain may cross them, nor use a mount between two of them. One that goes on into another grade claims the gaps below
 * it in the first slot and above it in the second, and the slots that are so tied must form no ring. A chain that stands
 * apart claims no gap between widths, but those between the days that it spans. One thread uses an itinerary.
 */
final class Itinerary {
    private final Bands bands;
    private final int headMount;

    /** False where orders need not stay together, so that the series can be sorted by mount afterwards. */
    private final boolean ordered;

    /** By mount: the sharing chains on it. */
    private final int[] users;

    /** By band: the mounts in use, the gaps that are claimed (gap b lies below mount b), and the mounts that are shut. */
    private final long[] used;

    private final long[] crossed;
    private final long[] shut;

    /** By band: the band that a chain goes on into. */
    private final int[] next;

    /** By day: the chains on it, whether one goes on from it into a later day, and whether that one has it to itself. */
    private final int[] dayUsers;

    private final boolean[] dayCrossed;
    private final boolean[] dayShut;

    /** Whether a chain has the one place right after the frozen head. */
    private boolean led;

    /** The one or two bands of the chain that was traced last, with its mounts and gaps in each. */
    private final int[] band = new int[2];

    private final long[] own = new long[2];
    private final long[] gaps = new long[2];
    private int legs;

    Itinerary(Bands bands, int headMount, boolean ordered) {
        this.bands = bands;
        this.headMount = headMount;
        this.ordered = ordered;
        users = new int[bands.bandOf.length];
        used = new long[bands.count()];
        crossed = new long[bands.count()];
        shut = new long[bands.count()];
        next = new int[bands.count()];
        Arrays.fill(next, NONE);
        dayUsers = new int[bands.days];
        dayCrossed = new boolean[bands.days];
        dayShut = new boolean[bands.days];
        if (headMount != NONE) {
            // The head's mount runs first, so no chain can come down to it.
            crossed[bands.bandOf[headMount]] = bands.bitOf[headMount] << 1;
        }
    }

    int users(int mount) {
        return users[mount];
    }

    /** The band that must run right after this one, or none. */
    int after(int band) {
        return next[band];
    }

    /** The nearest wider mount of a band that is in use, or none. */
    int usedAbove(int mount) {
        long wider = used[bands.bandOf[mount]] & -(bands.bitOf[mount] << 1);
        return wider == 0 ? NONE : bands.firstMount[bands.bandOf[mount]] + Long.numberOfTrailingZeros(wider);
    }

    /** The nearest narrower mount of a band that is in use, or none. */
    int usedBelow(int mount) {
        long narrower = used[bands.bandOf[mount]] & (bands.bitOf[mount] - 1);
        return narrower == 0 ? NONE : bands.firstMount[bands.bandOf[mount]] + 63 - Long.numberOfLeadingZeros(narrower);
    }

    /** A quick test of whether a chain might go on from a mount, or from none, to another: no mount in use lies between. */
    boolean mayAdjoin(int mount, int from) {
        if (from == mount || from == NONE || !ordered) {
            return true;
        }
        int own = bands.bandOf[mount];
        long bit = bands.bitOf[mount];
        long other = bands.bitOf[from];
        if (bands.bandOf[from] == own) {
            return (used[own] & (Math.max(bit, other) - 2 * Math.min(bit, other))) == 0;
        }
        long theirs = used[bands.bandOf[from]];
        return (used[own] < 2 * bit && (theirs & (other - 1)) == 0)
                || (theirs < 2 * other && (used[own] & (bit - 1)) == 0);
    }

    /** Whether the first so many links can join as a sharing chain, in their order or backwards. */
    boolean admits(Link[] links, int size, boolean backwards) {
        if (!ordered) {
            return true;
        }
        if (dayShut[bands.dayOf[links[0].mount]] || !trace(links, size, backwards)) {
            return false;
        }
        for (int leg = 0; leg < legs; leg++) {
            int b = band[leg];
            if ((gaps[leg] & crossed[b]) != 0 || (between(gaps[leg]) & used[b]) != 0 || (own[leg] & shut[b]) != 0) {
                return false;
            }
        }
        int at = legs == 2 ? band[1] : NONE;
        while (at != NONE && at != band[0]) {
            at = next[at];
        }
        return at == NONE;
    }

    boolean admits(Chain chain) {
        if (chain.isSharing()) {
            return !(led && chain.anchored) && admits(chain.links, chain.links.length, false);
        }
        boolean leads = chain.placement == Placement.LEADING;
        for (int i = 0; i < chain.links.length; i++) {
            int mount = chain.links[i].mount;
            // The model knows no change to the head's mount, so a plan can never come back to it.
            boolean returns = mount == headMount && chain.mountsAt(i) && (i > 0 || !leads);
            if (returns || (i > 0 && bands.dayOf[mount] < bands.dayOf[chain.links[i - 1].mount])) {
                return false;
            }
        }
        int first = leads ? 0 : bands.dayOf[chain.firstMount()];
        int last = bands.dayOf[chain.lastMount()];
        for (int day = first; day <= last; day++) {
            boolean fills = day < last && (leads || day > first);
            if (dayShut[day] || (day < last && dayCrossed[day]) || (fills && dayUsers[day] > 0)) {
                return false;
            }
        }
        return !leads || (!led && (headMount == NONE || !isTouched(headMount)));
    }

    private boolean isTouched(int mount) {
        return ((used[bands.bandOf[mount]] | shut[bands.bandOf[mount]]) & bands.bitOf[mount]) != 0;
    }

    /** Enters the claims of a chain that it admits (sign 1), or takes them back (sign -1). Its mounts are counted apart. */
    void claim(Chain chain, int sign) {
        if (!ordered) {
            return;
        }
        int first = bands.dayOf[chain.firstMount()];
        int last = bands.dayOf[chain.lastMount()];
        dayUsers[first] += sign;
        led ^= chain.anchored || chain.placement == Placement.LEADING;
        if (!chain.isSharing()) {
            dayUsers[last] += sign;
            boolean leads = chain.placement == Placement.LEADING;
            for (int day = leads ? 0 : first; day < last; day++) {
                dayCrossed[day] = sign > 0;
                dayShut[day] = sign > 0 && (leads || day > first);
            }
            if (leads && headMount != NONE) {
                shut[bands.bandOf[headMount]] ^= bands.bitOf[headMount];
            }
        } else if (chain.firstMount() != chain.lastMount()) {
            trace(chain.links, chain.links.length, false);
            for (int leg = 0; leg < legs; leg++) {
                crossed[band[leg]] ^= gaps[leg];
                shut[band[leg]] ^= between(gaps[leg]);
            }
            if (legs == 2) {
                next[band[0]] = sign > 0 ? band[1] : NONE;
            }
        }
    }

    /** Counts a chain onto a mount (sign 1) or off it (sign -1), and says whether it is the only one. */
    boolean use(int mount, int sign) {
        users[mount] += sign;
        boolean only = users[mount] == (sign > 0 ? 1 : 0);
        if (only) {
            used[bands.bandOf[mount]] ^= bands.bitOf[mount];
        }
        return only;
    }

    private static long between(long gaps) {
        return gaps & gaps >>> 1;
    }

    /** Works out the claims of some links. False if they do not go from wide to narrow, in one band or two related ones. */
    private boolean trace(Link[] links, int size, boolean backwards) {
        int from = links[backwards ? size - 1 : 0].mount;
        legs = 1;
        band[0] = bands.bandOf[from];
        own[0] = bands.bitOf[from];
        gaps[0] = 0;
        for (int i = 1; i < size; i++) {
            int to = links[backwards ? size - 1 - i : i].mount;
            if (bands.bandOf[to] == band[legs - 1]) {
                if (to > from) {
                    return false;
                }
                gaps[legs - 1] |= (bands.bitOf[from] - bands.bitOf[to]) << 1;
                own[legs - 1] |= bands.bitOf[to];
            } else if (legs == 1 && bands.areRelated(from, to)) {
                gaps[0] |= (bands.bitOf[from] << 1) - 1;
                legs = 2;
                band[1] = bands.bandOf[to];
                own[1] = bands.bitOf[to];
                gaps[1] = -(bands.bitOf[to] << 1);
            } else {
                return false;
            }
            from = to;
        }
        return true;
    }
}
