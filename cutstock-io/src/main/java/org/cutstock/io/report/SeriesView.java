package org.cutstock.io.report;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.cutstock.plan.Cut;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.schema.Schema;

/** The series as the page draws them: across the roll, all to one scale, and grouped by the roll that is mounted. */
final class SeriesView {
    /** More slits than this would merge into one grey. */
    private static final int MOST_SLITS = 80;
    /** The share of the drawing's width that the word "conveyor" needs. */
    private static final double ROOM_FOR_A_WORD = 0.22;

    private static final double GOLDEN_ANGLE = 137.508;

    private final Plan plan;
    private final LengthUnit unit;
    private final double scale;
    private final Map<String, String> colours = new HashMap<>();

    SeriesView(Plan plan) {
        this.plan = plan;
        unit = plan.problem().unit();
        scale = plan.series().stream()
                .mapToDouble(series -> series.schema().roll().width().toMetres())
                .max()
                .orElse(1);
        // Hues are dealt in running order, so that articles which lie side by side differ most.
        plan.series().stream()
                .flatMap(series -> series.cuts().stream())
                .forEach(cut -> colours.putIfAbsent(cut.article().id(), tint(colours.size())));
    }

    private static String tint(int index) {
        return "hsl(" + Math.round(205 + index * GOLDEN_ANGLE) % 360 + ",58%," + (80 - 5 * (index % 3)) + "%)";
    }

    String colour(Article article) {
        return colours.getOrDefault(article.id(), "none");
    }

    String size(Article article) {
        return Numerals.size(article.width(), unit) + " × " + Numerals.size(article.length(), unit);
    }

    List<Map<String, Object>> mounts() {
        List<List<Series>> mounts = new ArrayList<>();
        for (Series series : plan.series()) {
            if (series.changesRoll()) {
                mounts.add(new ArrayList<>());
            }
            mounts.get(mounts.size() - 1).add(series);
        }
        return mounts.stream().map(this::mount).toList();
    }

    private Map<String, Object> mount(List<Series> onRoll) {
        Schema first = onRoll.get(0).schema();
        Length drawn = onRoll.stream().map(Series::consumedLength).reduce(Length.ZERO, Length::plus);
        return Map.of(
                "grade",
                first.grade().orElse(""),
                "width",
                Numerals.size(first.roll().width(), unit),
                "inches",
                inches(first.roll().width()),
                "drawn",
                Numerals.run(drawn, unit),
                "series",
                onRoll.stream().map(this::series).toList());
    }

    // A plant that takes orders in millimetres may know its 1676.4 mm roll only as the 66-inch one.
    private String inches(Length width) {
        boolean soldByTheInch = width.toNanometres() % Length.inches(0.25).toNanometres() == 0
                && width.toNanometres() % Length.mm(10).toNanometres() != 0;
        return soldByTheInch && unit != LengthUnit.INCH ? Numerals.size(width, LengthUnit.INCH) : "";
    }

    private Map<String, Object> series(Series series) {
        Schema schema = series.schema();
        List<Map<String, Object>> cuts = new ArrayList<>();
        List<Map<String, Object>> conveyors = new ArrayList<>();
        double left = plan.problem().machine().edgeTrim().toMetres() / 2 / scale;
        double conveyorLeft = left;
        for (int i = 0; i < series.cuts().size(); i++) {
            Cut cut = series.cuts().get(i);
            double width = cut.lateralCount() * cut.article().width().toMetres() / scale;
            cuts.add(cut(cut, left, width));
            left += width;
            if (i + 1 == series.cuts().size() || series.cuts().get(i + 1).conveyor() != cut.conveyor()) {
                conveyors.add(conveyor(cut.conveyor(), conveyorLeft, left - conveyorLeft));
                conveyorLeft = left;
            }
        }
        String time = series.start()
                .flatMap(start -> series.end().map(end -> Numerals.clock(start) + "–" + Numerals.clock(end)))
                .orElse("");
        return Map.ofEntries(
                entry("index", series.number() - 1),
                entry("number", series.number()),
                entry("length", Numerals.run(series.length(), unit)),
                entry("repetitions", Numerals.counted(series.repetitions(), "repetition")),
                entry("trim", Numerals.size(schema.wasteWidth(), unit)),
                entry("time", time),
                entry("short", series.isShort()),
                entry("roll", Numerals.coordinate(schema.roll().width().toMetres() / scale)),
                entry("cuts", cuts),
                entry("conveyors", conveyors));
    }

    private static Map<String, Object> conveyor(int number, double left, double width) {
        return Map.of(
                "x", Numerals.coordinate(left),
                "span", Numerals.coordinate(width),
                "label", (width < ROOM_FOR_A_WORD ? "" : "conveyor ") + number);
    }

    private Map<String, Object> cut(Cut cut, double left, double width) {
        int count = cut.lateralCount();
        return Map.of(
                "id", cut.article().id(),
                "colour", colour(cut.article()),
                "size", size(cut.article()),
                "stripe", Numerals.size(cut.article().width(), unit),
                "count", count,
                "conveyor", cut.conveyor(),
                "pieces", Numerals.whole(cut.pieces()),
                "x", Numerals.coordinate(left),
                "span", Numerals.coordinate(width),
                "slits",
                        LongStream.range(1, count > MOST_SLITS ? 1 : count)
                                .mapToObj(slit -> Numerals.coordinate((double) slit / count))
                                .toList());
    }
}
