package org.cutstock.io.report;

import static org.cutstock.explanation.Measure.AMOUNT;
import static org.cutstock.explanation.Measure.COUNT;
import static org.cutstock.explanation.Measure.SIZE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.cutlist.Bar;
import org.cutstock.cutlist.CutList;
import org.cutstock.cutlist.CutPattern;
import org.cutstock.cutlist.CutResult;
import org.cutstock.cutlist.Piece;
import org.cutstock.explanation.Grid;
import org.cutstock.explanation.Words;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;

/** The values that {@code cut-list.mustache} shows: each pattern drawn along its bar, all to one scale. */
final class CutView {
    /** More pieces than this would merge into one grey, so they are drawn as one block. */
    private static final int MOST_DRAWN = 80;
    /** The share of the drawing's width that a digit needs on paper. */
    private static final double ROOM_FOR_A_DIGIT = 0.013;

    private final CutResult result;
    private final CutList list;
    private final LengthUnit unit;
    private final boolean withPrices;
    private final double scale;
    private final Map<Length, String> colours = new HashMap<>();

    CutView(CutResult result, boolean withPrices) {
        this.result = result;
        this.withPrices = withPrices;
        list = result.list();
        unit = list.unit();
        scale = result.patterns().stream()
                .mapToDouble(pattern -> pattern.bar().length().toMetres())
                .max()
                .orElse(1);
    }

    Map<String, Object> page(String title, List<String> warnings) {
        List<String> all =
                Stream.concat(warnings.stream(), result.obstacles().stream()).toList();
        boolean moneyless = list.isPriced() && !withPrices && result.hasPlan();
        return Map.of(
                "title",
                title,
                "verdict",
                moneyless ? "" : result.summary().lines().findFirst().orElseThrow(),
                "warned",
                !all.isEmpty(),
                "warnings",
                all,
                "cuts",
                !result.patterns().isEmpty(),
                "figures",
                figures(),
                "saw",
                "Lengths are in " + unit.symbol() + ". The kerf is " + size(list.kerf()) + " and the end trim "
                        + size(list.endTrim()) + ".",
                "patterns",
                IntStream.range(0, result.patterns().size())
                        .mapToObj(this::pattern)
                        .toList(),
                "bars",
                GridView.of(bars()));
    }

    private String size(Length length) {
        return Numerals.size(length, unit);
    }

    private List<Map<String, String>> figures() {
        String symbol = " " + unit.symbol();
        List<Map<String, String>> figures = new ArrayList<>(List.of(
                PageView.figure(
                        "Yield", Numerals.percent(result.yield(), 1), size(result.sawdust()) + symbol + " of sawdust"),
                PageView.figure(
                        "Bars",
                        Numerals.whole(result.barCount()),
                        Numerals.run(result.barLength(), unit) + " in "
                                + Words.counted(result.patterns().size(), "pattern")),
                PageView.figure(
                        "Longest leftover",
                        size(result.longestLeftover()) + symbol,
                        size(result.leftover()) + symbol + " in all")));
        if (withPrices) {
            figures.add(PageView.figure("Price", Numerals.decimals(result.price(), 2), "of the bars that are cut"));
        }
        return figures;
    }

    private Grid bars() {
        return Grid.of("Bars to fetch", unit, list.bars())
                .column("Kind", COUNT, bar -> list.bars().size() > 1 ? kind(bar) : "")
                .column("Length", SIZE, Bar::length)
                .column("Cut", COUNT, result::barCount)
                .column(
                        "On hand",
                        COUNT,
                        bar -> bar.count().isPresent() ? bar.count().getAsLong() : "any")
                .columnIf(withPrices, "Price", AMOUNT, bar -> bar.price().orElse(0))
                .build();
    }

    /** Bars of one length are told apart by their place in the list, since the run sheet has no prices. */
    private int kind(Bar bar) {
        return list.bars().indexOf(bar) + 1;
    }

    private Map<String, Object> pattern(int index) {
        CutPattern pattern = result.patterns().get(index);
        Bar bar = pattern.bar();
        List<Map<String, String>> blocks = new ArrayList<>();
        double left = list.endTrim().toMetres() / 2;
        double kerf = list.kerf().toMetres();
        for (Piece piece : pattern.pieces()) {
            long together = piece.count() > MOST_DRAWN ? piece.count() : 1;
            double length = together * (piece.length().toMetres() + kerf) - kerf;
            String label = (together > 1 ? together + " × " : "") + size(piece.length());
            for (long drawn = 0; drawn < piece.count(); drawn += together) {
                blocks.add(block(left, length, colour(piece), label));
                left += length + kerf;
            }
        }
        if (pattern.leftover().isPositive()) {
            blocks.add(block(left, pattern.leftover().toMetres(), "#fff", size(pattern.leftover()) + " left"));
        }
        long twins = list.bars().stream()
                .filter(other -> other.length().equals(bar.length()))
                .count();
        return Map.of(
                "number", index + 1,
                "count", Words.counted(pattern.count(), "bar"),
                "length", size(bar.length()) + (twins > 1 ? " (kind " + kind(bar) + ")" : ""),
                "leftover", size(pattern.leftover()),
                "span", Numerals.coordinate(bar.length().toMetres() / scale),
                "blocks", blocks,
                "pieces",
                        pattern.pieces().stream()
                                .map(piece -> Map.of(
                                        "id", piece.id(),
                                        "colour", colour(piece),
                                        "count", Numerals.whole(piece.count()),
                                        "length", size(piece.length())))
                                .toList());
    }

    private String colour(Piece piece) {
        String next = SeriesView.tint(colours.size());
        return colours.computeIfAbsent(piece.length(), length -> next);
    }

    private Map<String, String> block(double left, double length, String colour, String label) {
        return Map.of(
                "x",
                Numerals.coordinate(left / scale),
                "span",
                Numerals.coordinate(length / scale),
                "colour",
                colour,
                "label",
                length / scale > ROOM_FOR_A_DIGIT * label.length() ? label : "");
    }
}
