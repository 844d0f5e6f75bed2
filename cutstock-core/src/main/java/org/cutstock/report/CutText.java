package org.cutstock.report;

import org.cutstock.cutlist.Bar;
import org.cutstock.cutlist.CutList;
import org.cutstock.cutlist.CutPattern;
import org.cutstock.cutlist.CutResult;
import org.cutstock.cutlist.Piece;

/** Writes the plan of a cut list for the saw, as {@link TextReport} does a corrugator's. Thread-safe. */
public final class CutText {
    private final CutResult result;
    private final CutList list;
    private final Figures figures;

    private CutText(CutResult result) {
        this.result = result;
        list = result.list();
        figures = new Figures(list.unit());
    }

    /**
     * Writes the report.
     *
     * @param result with or without a plan
     * @return the patterns, the bars to fetch and the waste, within 100 columns
     */
    public static String of(CutResult result) {
        String headline = Lines.outcome(result.summary(), result.obstacles());
        if (result.patterns().isEmpty()) {
            return headline;
        }
        CutText text = new CutText(result);
        return headline
                + text.patterns().under("Patterns")
                + text.bars().under("Bars")
                + text.totals().under("Totals");
    }

    private Table patterns() {
        Table table = new Table("rr" + priced() + "rrlr")
                .row("Bars", "Of", "Price", "Each gives", "Length", "Piece", "Leftover");
        for (CutPattern pattern : result.patterns()) {
            for (int i = 0; i < pattern.pieces().size(); i++) {
                Piece piece = pattern.pieces().get(i);
                boolean first = i == 0;
                table.row(
                        first ? pattern.count() : "",
                        first ? figures.size(pattern.bar().length()) : "",
                        first ? price(pattern.bar(), 1) : "",
                        piece.count(),
                        figures.size(piece.length()),
                        piece.id(),
                        first ? figures.size(pattern.leftover()) : "");
            }
        }
        return table;
    }

    private String priced() {
        return list.isPriced() ? "r" : "-";
    }

    private static String price(Bar bar, long count) {
        return Figures.amount(count * bar.price().orElse(0));
    }

    private Table bars() {
        Table table = new Table("rrr" + priced() + priced()).row("Length", "Cut", "On hand", "Price", "Together");
        for (Bar bar : list.bars()) {
            long cut = result.barCount(bar);
            Object onHand = bar.count().isPresent() ? bar.count().getAsLong() : "any";
            table.row(figures.size(bar.length()), cut, onHand, price(bar, 1), price(bar, cut));
        }
        return table;
    }

    private Table totals() {
        Table table = new Table("lr");
        if (list.isPriced()) {
            table.row("Price", Figures.amount(result.price()));
        }
        return table.row("Bars", figures.run(result.barLength()))
                .row("Yield", Figures.percent(result.yield()) + " %")
                .row("Sawdust", figures.size(result.sawdust()))
                .row("End trim", figures.size(list.endTrim().times(result.barCount())))
                .row("Leftovers", figures.size(result.leftover()))
                .row("Longest leftover", figures.size(result.longestLeftover()));
    }
}
