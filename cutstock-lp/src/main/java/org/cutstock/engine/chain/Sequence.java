package org.cutstock.engine.chain;

import static org.cutstock.engine.model.Model.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cutstock.engine.chain.Chain.Placement;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;

/** Puts the chains of a schedule in an order in which they pay no roll change beyond those that it has counted. */
final class Sequence {
    /** The parts of a day, in running order. */
    private enum Turn {
        AFTER_THE_HEAD,
        ON_FROM_THE_HEAD,
        SHARING,
        APART,
        INTO_ANOTHER_DAY
    }

    private final Tables tables;
    private final Bands bands;

    /** By band: its place in an order that keeps tied bands together. */
    private final int[] rank;

    /** By band: whether chains tie it to the head's, further on. */
    private final boolean[] afterHead;

    private Sequence(Tables tables, Itinerary itinerary) {
        this.tables = tables;
        bands = tables.bands;
        rank = new int[bands.count()];
        afterHead = new boolean[bands.count()];
        boolean[] follows = new boolean[bands.count()];
        for (int band = 0; band < follows.length; band++) {
            if (itinerary.after(band) != NONE) {
                follows[itinerary.after(band)] = true;
            }
        }
        int ranked = 0;
        for (int band = 0; band < follows.length; band++) {
            for (int at = follows[band] ? NONE : band; at != NONE; at = itinerary.after(at)) {
                rank[at] = ranked++;
            }
        }
        int head = tables.commitments.headMount;
        for (int at = head == NONE ? NONE : itinerary.after(bands.bandOf[head]); at != NONE; at = itinerary.after(at)) {
            afterHead[at] = true;
        }
    }

    /** The plan of a schedule that misses nothing, at the costs of some variant of its model. */
    static IndexedPlan plan(Tables tables, Schedule schedule, Model model) {
        Sequence sequence = new Sequence(tables, schedule.itinerary);
        List<Chain> chains = schedule.chains();
        chains.sort(Comparator.<Chain>comparingInt(
                        chain -> chain.placement == Placement.LEADING ? -1 : tables.bands.dayOf[chain.firstMount()])
                .thenComparing(sequence::turn)
                .thenComparingInt(chain -> sequence.rank[tables.bands.bandOf[chain.firstMount()]])
                .thenComparingInt(chain -> -chain.firstMount())
                .thenComparing(chain -> chain.firstMount() != chain.lastMount()));
        List<IndexedSeries> series = new ArrayList<>();
        chains.forEach(chain -> append(tables, chain.links, chain.repetitions, model, series));
        return model.keepsTogether ? IndexedPlan.inOrder(model, series) : IndexedPlan.of(model, series);
    }

    /** Appends some links as series on their conveyors. */
    static void append(Tables tables, Link[] links, long[] repetitions, Model model, List<IndexedSeries> series) {
        int[][] conveyors = Stacking.conveyors(tables, links).orElseThrow();
        for (int i = 0; i < links.length; i++) {
            Column column = links[i].column(model);
            Integer[] own = new Integer[column.articles.length];
            for (int k = 0; k < own.length; k++) {
                own[k] = conveyors[i][links[i].placeOf(column.articles[k])];
            }
            series.add(new IndexedSeries(column, repetitions[i], model.keepsTogether ? Arrays.asList(own) : List.of()));
        }
    }

    private Turn turn(Chain chain) {
        int mount = chain.firstMount();
        int head = tables.commitments.headMount;
        if (chain.anchored) {
            return Turn.AFTER_THE_HEAD;
        }
        if (!chain.isSharing()) {
            return bands.dayOf[mount] == bands.dayOf[chain.lastMount()] ? Turn.APART : Turn.INTO_ANOTHER_DAY;
        }
        boolean below = head != NONE && bands.bandOf[mount] == bands.bandOf[head] && mount <= head;
        return below || afterHead[bands.bandOf[mount]] ? Turn.ON_FROM_THE_HEAD : Turn.SHARING;
    }
}
