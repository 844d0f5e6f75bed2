package org.cutstock.engine.chain;

import java.util.Arrays;
import org.cutstock.engine.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Series that run one after another and make all that is made of their articles, each article in consecutive series.
 * Immutable.
 */
final class Chain {
    /** How a chain takes its place in the running order. */
    enum Placement {
        /** It shares its mounts, and their roll changes, with other chains. */
        SHARING,
        /** It goes from mount to mount as it likes, and pays for each change itself. */
        APART,
        /** It stands apart, and runs right after the frozen head. */
        LEADING
    }

    /** In running order. */
    final Link[] links;

    final long[] repetitions;

    /** The links but for those of one article, which are added anew wherever a chain needs one. */
    final Link[] core;

    final int[] articles;
    final Placement placement;

    /** Without roll changes, and less what its articles would lose if they were left out. Infinite if one runs short. */
    final double loss;

    /** The part of the loss that its articles could be spared within these slots. */
    final double avoidable;

    /** Whether it has an article of the frozen head's last series. */
    final boolean anchored;

    /** How many of its series are pinned. */
    final int pins;

    /** Equal for chains of the same series. */
    final long key;

    private final Losses losses;

    /** Worked out when first asked for. Two threads may both do so, and get the same. */
    private @Nullable Margins margins;

    /** Takes over the arrays. */
    Chain(Losses losses, Link[] links, long[] repetitions, Placement placement, boolean anchored) {
        this.losses = losses;
        this.anchored = anchored;
        this.links = links;
        this.repetitions = repetitions;
        this.placement = placement;
        Model model = losses.model;
        int cells = 0;
        for (Link link : links) {
            cells += link.articles.length;
        }
        int[] members = new int[cells];
        long[] made = new long[cells];
        Link[] kept = new Link[links.length];
        int size = 0;
        int cores = 0;
        int held = 0;
        long hash = placement == Placement.SHARING ? 0 : 1;
        double sum = 0;
        double forSlots = 0;
        for (int i = 0; i < links.length; i++) {
            Link link = links[i];
            sum += link.setup + link.perRepetition * repetitions[i] - losses.creditFor(link, repetitions[i]);
            hash += link.key(repetitions[i]);
            held += link.held ? 1 : 0;
            if (link.held || link.articles.length > 1) {
                kept[cores++] = link;
            }
            for (int k = 0; k < link.articles.length; k++) {
                int a = link.articles[k];
                int at = size - 1;
                while (at >= 0 && members[at] != a) {
                    at--;
                }
                if (at < 0) {
                    at = size++;
                    members[at] = a;
                }
                long pieces = link.pieces(k, model.articles[a].length, repetitions[i]);
                made[at] += pieces;
                sum += pieces * link.perPiece[k];
            }
        }
        int slot = model.mounts[links[0].mount].slot;
        boolean oneSlot = true;
        for (Link link : links) {
            oneSlot &= model.mounts[link.mount].slot == slot;
        }
        for (int at = 0; at < size; at++) {
            int a = members[at];
            sum += losses.onLeaving(a, made[at]) - losses.absence[a];
            forSlots -= losses.absence[a];
            if (oneSlot && size > 1) {
                forSlots += losses.leastPerPiece[a][losses.placeOf(a, slot)] * model.articles[a].demand;
            }
        }
        core = cores == kept.length ? kept : Arrays.copyOf(kept, cores);
        articles = size == cells ? members : Arrays.copyOf(members, size);
        loss = sum;
        avoidable = sum - forSlots - cores * links[0].setup + losses.credit * links.length;
        pins = held;
        key = hash;
    }

    /** The same series at other prices. */
    Chain at(Losses other) {
        if (other == losses) {
            return this;
        }
        Link[] priced = new Link[links.length];
        Arrays.setAll(
                priced,
                i -> other.link(
                        links[i].mount, links[i].articles, links[i].counts, links[i].held ? repetitions[i] : 0));
        return new Chain(other, priced, repetitions, placement, anchored);
    }

    /** The pieces that it makes of an article. */
    long made(int article) {
        long made = 0;
        for (int i = 0; i < links.length; i++) {
            int k = links[i].placeOf(article);
            made += k < 0 ? 0 : links[i].pieces(k, losses.model.articles[article].length, repetitions[i]);
        }
        return made;
    }

    int firstMount() {
        return links[0].mount;
    }

    int lastMount() {
        return links[links.length - 1].mount;
    }

    /** The mount on which one of its articles starts. */
    int mountOf(int article) {
        int i = 0;
        while (!links[i].has(article)) {
            i++;
        }
        return links[i].mount;
    }

    /** The place of one of its articles among {@link #articles}. */
    int placeOf(int article) {
        int at = 0;
        while (articles[at] != article) {
            at++;
        }
        return at;
    }

    /** The place of an end link of the core that has an article, or none. The core must have a link. */
    int endOf(int article) {
        int last = core.length - 1;
        return core[last].has(article) ? last : core[0].has(article) ? 0 : Model.NONE;
    }

    /** Whether an article goes on from one link of the core into another. */
    boolean goesOn(int article) {
        int count = 0;
        for (Link link : core) {
            count += link.has(article) ? 1 : 0;
        }
        return count > 1;
    }

    /** The mount of the link of the core that a further link with an article would lie next to. */
    int mountBeside(int article) {
        if (firstMount() == lastMount()) {
            return firstMount();
        }
        int end = endOf(article);
        return end == Model.NONE ? mountOf(article) : core[end].mount;
    }

    Margins margins() {
        Margins known = margins;
        if (known == null) {
            known = new Margins(losses, this);
            margins = known;
        }
        return known;
    }

    /** Whether links may be added. A chain that was split to keep within a row would lose that by being sized again. */
    boolean isOpen() {
        return isSharing() || pins > 0 || anchored;
    }

    boolean isSharing() {
        return placement == Placement.SHARING;
    }

    /** Whether the i-th series is the first after a change of mount. */
    boolean mountsAt(int i) {
        return i == 0 || links[i].mount != links[i - 1].mount;
    }
}
