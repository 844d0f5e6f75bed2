package org.cutstock.io.report;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.LongStream;
import org.cutstock.explanation.Labels;
import org.cutstock.explanation.Marks;
import org.cutstock.explanation.Words;
import org.cutstock.plan.Cut;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.result.Result;
import org.cutstock.schema.Schema;

/** The series as the page draws them: across the roll, all to one scale, and grouped by day and roll. */
final class SeriesView {
    /** More slits than this would merge into one grey. */
    private static final int MOST_SLITS = 80;
    /** The share of the drawing's width that the word "conveyor" needs. */
    private static final double ROOM_FOR_A_WORD = 0.22;

    private static final double GOLDEN_ANGLE = 137.508;

    private final Plan plan;
    private final Marks marks;
    private final LengthUnit unit;
    private final double scale;
    private final Map<String, String> colours = new HashMap<>();

    SeriesView(Result result) {
        plan = result.plan();
        marks = new Marks(result);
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

    static String tint(int index) {
        return "hsl(" + Math.round(205 + index * GOLDEN_ANGLE) % 360 + ",58%," + (80 - 5 * (index % 3)) + "%)";
    }

    String colour(Article article) {
        return colours.getOrDefault(article.id(), "none");
    }

    /** The series of each day that has any; one list in a problem with no days. */
    static List<List<Series>> byDay(Plan plan) {
        return split(plan.series(), (before, series) -> !before.day().equals(series.day()));
    }

    private static List<List<Series>> split(List<Series> all, BiPredicate<Series, Series> between) {
        List<List<Series>> parts = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (i == 0 || between.test(all.get(i - 1), all.get(i))) {
                parts.add(new ArrayList<>());
            }
            parts.get(parts.size() - 1).add(all.get(i));
        }
        return parts;
    }

    List<Map<String, Object>> days() {
        List<List<Series>> days = byDay(plan);
        boolean open = days.size() == 1 || plan.series().size() <= GridView.MOST_OPEN_ROWS;
        return days.stream().map(ofDay -> day(ofDay, open)).toList();
    }

    private Map<String, Object> day(List<Series> ofDay, boolean open) {
        List<List<Series>> mounts = split(ofDay, (before, series) -> series.changesRoll());
        return Map.of(
                "date",
                ofDay.get(0).day().map(Words::dayInFull).orElse(""),
                "open",
                open,
                "size",
                Words.counted(ofDay.size(), "series") + " on " + Words.counted(mounts.size(), "roll"),
                "mounts",
                mounts.stream().map(this::mount).toList());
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
                Numerals.inches(first.roll().width(), unit),
                "drawn",
                Numerals.run(drawn, unit),
                "series",
                onRoll.stream().map(this::series).toList());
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
                entry("repetitions", Words.counted(series.repetitions(), "repetition")),
                entry("trim", Numerals.size(schema.wasteWidth(), unit)),
                entry("time", time),
                entry("marks", marks.of(series)),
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
        return Map.ofEntries(
                entry("id", cut.article().id()),
                entry("marks", String.join(", ", Marks.of(cut))),
                entry("labels", Labels.of(cut.article()).toString()),
                entry("colour", colour(cut.article())),
                entry("size", Numerals.size(cut.article(), unit)),
                entry("stripe", Numerals.size(cut.article().width(), unit)),
                entry("count", count),
                entry("conveyor", cut.conveyor()),
                entry("pieces", Numerals.whole(cut.pieces())),
                entry("x", Numerals.coordinate(left)),
                entry("span", Numerals.coordinate(width)),
                entry(
                        "slits",
                        LongStream.range(1, count > MOST_SLITS ? 1 : count)
                                .mapToObj(slit -> Numerals.coordinate((double) slit / count))
                                .toList()));
    }
}
