package org.cutstock.io.report;

import static java.util.Map.entry;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutstock.check.PlanChecker;
import org.cutstock.explanation.Labels;
import org.cutstock.explanation.Words;
import org.cutstock.plan.Cut;
import org.cutstock.plan.PaperUse;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Layer;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.cutstock.schema.Schema;

/**
 * The values that {@code run-sheet.mustache} shows. The page goes to the machine's crew, so none of them may depend on a
 * price or a cost, and the planner's warnings, which can quote either, stay out.
 */
final class RunSheetView {
    private final Plan plan;
    private final Problem problem;
    private final LengthUnit unit;
    private final List<PaperUse> papers;
    private final List<String> labelNames;

    /** What is fetched for a grade whose papers are not known. */
    private record Board(String grade, Length width) {}

    private RunSheetView(Plan plan) {
        this.plan = plan;
        problem = plan.problem();
        unit = problem.unit();
        papers = plan.papers();
        labelNames = problem.articles().stream()
                .flatMap(article -> Labels.of(article).texts().keySet().stream())
                .distinct()
                .toList();
    }

    static Map<String, Object> of(Result result, String title, Optional<LocalDate> only) {
        List<Map<String, Object>> days = result.hasPlan() ? new RunSheetView(result.plan()).days(only) : List.of();
        List<String> notices = new ArrayList<>();
        if (!result.hasPlan()) {
            notices.addAll(result.summary().lines().toList());
        } else if (days.isEmpty()) {
            notices.add("There is nothing to run"
                    + only.map(day -> " on " + Words.dayInFull(day)).orElse("") + ".");
        }
        return Map.of(
                "title",
                title,
                "notices",
                notices,
                "trimLimited",
                result.hasPlan() && result.plan().problem().machine().maxTrim().isPresent(),
                "broken",
                result.hasPlan() && !PlanChecker.check(result.plan()).isEmpty(),
                "days",
                days);
    }

    private List<Map<String, Object>> days(Optional<LocalDate> only) {
        return SeriesView.byDay(plan).stream()
                .filter(runs -> only.isEmpty() || runs.get(0).day().equals(only))
                .map(this::day)
                .toList();
    }

    private Map<String, Object> day(List<Series> runs) {
        Series last = runs.get(runs.size() - 1);
        List<String> facts = new ArrayList<>(List.of(
                Words.counted(runs.size(), "run"),
                Words.counted(runs.stream().filter(Series::changesRoll).count(), "roll change"),
                Numerals.run(runs.stream().map(Series::length).reduce(Length.ZERO, Length::plus), unit)));
        last.end().ifPresent(end -> facts.add(Numerals.clock(end) + " h"));
        return Map.of(
                "date",
                last.day().map(Words::dayInFull).orElse(""),
                "facts",
                String.join(" · ", facts),
                "unit",
                unit.symbol(),
                "labelNames",
                labelNames,
                "runUnit",
                unit.forRuns().symbol(),
                "timed",
                last.end().isPresent(),
                "scored",
                runs.stream()
                        .flatMap(run -> run.cuts().stream())
                        .anyMatch(cut -> !scores(cut.article()).isEmpty()),
                "runs",
                runs.stream().map(this::run).toList(),
                "weighed",
                papers.stream().anyMatch(use -> use.kilograms().isPresent()),
                "fetch",
                fetch(runs));
    }

    private Map<String, Object> run(Series run) {
        Schema schema = run.schema();
        Optional<Grade> grade = schema.grade().flatMap(problem::grade);
        List<Cut> cuts = run.cuts().stream()
                .sorted(Comparator.comparingInt(Cut::conveyor))
                .toList();
        return Map.ofEntries(
                entry("number", run.number()),
                entry("changesRoll", run.changesRoll()),
                entry("grade", schema.grade().orElse("")),
                entry("flute", grade.flatMap(Grade::flute).orElse("")),
                entry(
                        "papers",
                        grade.map(Grade::layers).orElse(List.of()).stream()
                                .map(Layer::paper)
                                .collect(Collectors.joining(" / "))),
                entry("width", Numerals.size(schema.roll().width(), unit)),
                entry("inches", Numerals.inches(schema.roll().width(), unit)),
                entry("length", Numerals.run(run.length(), unit)),
                entry("trim", Numerals.size(schema.wasteWidth(), unit)),
                entry(
                        "wideTrim",
                        problem.machine()
                                .maxTrim()
                                .filter(most -> schema.wasteWidth().compareTo(most) > 0)
                                .isPresent()),
                entry("start", run.start().map(Numerals::clock).orElse("")),
                entry("minutes", minutes(run)),
                entry("rows", cuts.size()),
                entry(
                        "cuts",
                        IntStream.range(0, cuts.size())
                                .mapToObj(i -> cut(run, cuts.get(i), i == 0))
                                .toList()));
    }

    private static String minutes(Series run) {
        Duration time = run.end().orElse(Duration.ZERO).minus(run.start().orElse(Duration.ZERO));
        return Numerals.whole(Math.max(1, time.plusSeconds(30).toMinutes()));
    }

    private Map<String, Object> cut(Series run, Cut cut, boolean first) {
        Article article = cut.article();
        Production made = plan.production(article.id());
        Optional<Series> next = made.series().stream()
                .filter(other -> other.number() > run.number())
                .findFirst();
        return Map.ofEntries(
                entry("first", first),
                entry("conveyor", cut.conveyor()),
                entry("id", article.id()),
                entry("urgent", article.urgent()),
                entry("ordered", cut.isUpgraded() ? article.grade().orElse("") : ""),
                entry("labels", article.lines().isEmpty() ? texts(Labels.of(article)) : ""),
                entry(
                        "lines",
                        article.lines().stream()
                                .map(line -> Map.of(
                                        "id", line.id(),
                                        "quantity", Numerals.whole(line.quantity()),
                                        "labels", texts(Labels.of(article, line))))
                                .toList()),
                entry("outs", cut.lateralCount()),
                entry("sheet", Numerals.size(article, unit)),
                entry("scores", scores(article)),
                entry("count", Numerals.whole(cut.longitudinalCount())),
                entry("sheets", Numerals.whole(cut.pieces())),
                entry("ends", next.isEmpty()),
                entry("short", made.shortfall() > 0 ? Numerals.whole(made.shortfall()) : ""),
                entry("next", next.map(other -> resumption(run, other)).orElse("")));
    }

    /** The names stand once, in the column's head, so a label that is missing keeps its place. */
    private String texts(Labels labels) {
        return labels.isEmpty()
                ? ""
                : labelNames.stream()
                        .map(name -> labels.texts().getOrDefault(name, "–"))
                        .collect(Collectors.joining(" · "));
    }

    private static String resumption(Series run, Series next) {
        if (!next.day().equals(run.day())) {
            return "run " + next.number()
                    + next.day().map(day -> ", " + Words.day(day)).orElse("");
        }
        return next.number() == run.number() + 1 ? "goes on" : "run " + next.number();
    }

    private String scores(Article article) {
        String positions = article.scores().stream()
                .map(score -> Numerals.size(score, unit))
                .collect(Collectors.joining(", "));
        return (positions + article.scoreType().map(type -> " (" + type + ")").orElse("")).strip();
    }

    private List<Map<String, String>> fetch(List<Series> runs) {
        List<Map<String, String>> rows = new ArrayList<>();
        papers.stream()
                .filter(use -> use.day().equals(runs.get(0).day()))
                .forEach(use -> rows.add(lot(use.paper().name(), use.width(), use.length(), use.kilograms())));
        Map<Board, Length> boards = new LinkedHashMap<>();
        for (Series run : runs) {
            Schema schema = run.schema();
            if (problem.takeUps(schema.grade()).isEmpty()) {
                String name = schema.grade().map(grade -> "for grade " + grade).orElse("roll");
                boards.merge(new Board(name, schema.roll().width()), run.consumedLength(), Length::plus);
            }
        }
        boards.forEach((board, length) -> rows.add(lot(board.grade, board.width, length, OptionalDouble.empty())));
        return rows;
    }

    private Map<String, String> lot(String paper, Length width, Length length, OptionalDouble kilograms) {
        return Map.of(
                "paper", paper,
                "width", Numerals.size(width, unit),
                "inches", Numerals.inches(width, unit),
                "length", Numerals.runNumber(length, unit),
                "kilograms", Numerals.decimals(kilograms.orElse(Double.NaN), 0));
    }
}
