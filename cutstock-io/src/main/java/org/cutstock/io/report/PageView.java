package org.cutstock.io.report;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutstock.explanation.Explanation;
import org.cutstock.explanation.Labels;
import org.cutstock.explanation.Words;
import org.cutstock.plan.Contribution;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.cutstock.plan.RollUse;
import org.cutstock.plan.Totals;
import org.cutstock.problem.Article;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Objective;
import org.cutstock.result.Result;
import org.cutstock.result.Status;

/** The values that {@code body.mustache} shows. They are maps, so that the template engine needs no reflection. */
final class PageView {
    private final Result result;
    private final Plan plan;
    private final Totals totals;
    private final LengthUnit unit;
    private final boolean byArea;
    private final SeriesView series;
    private final Explanation explanation;

    private PageView(Result result) {
        this.result = result;
        plan = result.plan();
        totals = plan.totals();
        unit = plan.problem().unit();
        byArea = plan.problem().objective() == Objective.AREA;
        series = new SeriesView(result);
        explanation = new Explanation(result);
    }

    static Map<String, Object> of(Result result, String title, List<String> warnings) {
        return Map.of(
                "title",
                title,
                "verdict",
                result.summary().lines().findFirst().orElseThrow(),
                "warned",
                !warnings.isEmpty(),
                "warnings",
                warnings,
                "plan",
                result.hasPlan() ? new PageView(result).plan() : false);
    }

    private Map<String, Object> plan() {
        List<Production> made = plan.production();
        Map<String, Object> view = new HashMap<>();
        view.put("unit", unit.symbol());
        view.put("runs", !plan.series().isEmpty());
        view.put("figures", plan.series().isEmpty() ? List.of() : figures());
        view.put("causes", causes());
        view.put("wasteArea", area(totals.waste().total()));
        view.put("wasteShare", Numerals.percent(1 - totals.yield(), 2));
        view.put("consumedArea", area(totals.consumedArea()));
        view.put(
                "money", explanation.contribution().<Object>map(PageView::money).orElse(false));
        view.put("costs", explanation.isCosted() ? costs() : false);
        view.put("change", explanation.change().orElse(""));
        view.put(
                "overview",
                GridView.of(
                        explanation.days(),
                        explanation.lateOrShort(),
                        explanation.movedOrders(),
                        explanation.changedSeries(),
                        explanation.upgrades(),
                        explanation.early()));
        view.put("days", series.days());
        List<Map<String, Object>> papers = GridView.of(explanation.papers());
        view.put("papers", papers);
        view.put("rollsTitle", papers.isEmpty() ? "Paper needed" : "Board by grade and roll");
        view.put("rollsOpen", papers.isEmpty() || plan.rolls().size() <= GridView.MOST_OPEN_ROWS);
        view.put("dated", made.stream().anyMatch(each -> each.article().due().isPresent()));
        view.put("articlesOpen", made.size() <= GridView.MOST_OPEN_ROWS);
        view.put("articlesSize", Words.counted(made.size(), "article"));
        view.put(
                "lines",
                made.stream().allMatch(each -> each.article().lines().isEmpty())
                        ? List.of()
                        : GridView.of(explanation.lines()));
        view.put("rolls", plan.rolls().stream().map(this::roll).toList());
        view.put("graded", made.stream().anyMatch(each -> each.article().grade().isPresent()));
        view.put(
                "limited",
                plan.rolls().stream().anyMatch(use -> use.roll().stock().isPresent()));
        view.put("stocked", made.stream().anyMatch(each -> each.forStock() > 0));
        view.put("quoted", !result.marginalCosts().isEmpty());
        view.put("byArea", byArea);
        view.put("ordered", !made.isEmpty());
        view.put(
                "articles",
                IntStream.range(0, made.size()).mapToObj(this::article).toList());
        return view;
    }

    private String area(double area) {
        return Numerals.amount(area, totals.consumedArea());
    }

    private List<Map<String, String>> figures() {
        List<Map<String, String>> figures = new ArrayList<>();
        figures.add(figure("Yield", Numerals.percent(totals.yield(), 1), area(totals.usefulArea()) + " m² useful"));
        figures.add(figure(
                "Paper",
                area(totals.consumedArea()) + " m²",
                area(totals.waste().total()) + " m² waste"));
        figures.add(figure(
                "Series",
                Numerals.whole(plan.series().size()),
                "on " + Words.counted(plan.rolls().size(), "roll")));
        result.bound()
                .ifPresent(bound -> figures.add(figure(
                        "Gap",
                        result.status() == Status.OPTIMAL
                                ? "None"
                                : Numerals.percent(result.gap().orElse(0), 2),
                        "bound " + (byArea ? area(bound) + " m²" : Numerals.amount(bound, bound)))));
        totals.hours()
                .ifPresent(hours ->
                        figures.add(figure("Machine time", Numerals.decimals(hours, 2) + " h", "set-ups included")));
        if (explanation.isCosted()) {
            figures.add(figure("Cost", Numerals.amount(totals.cost(), totals.cost()), "all causes"));
        }
        explanation
                .contribution()
                .ifPresent(money -> figures.add(figure(
                        "Contribution",
                        Numerals.amount(money.total(), turnover(money)),
                        "income less variable costs")));
        return figures;
    }

    static Map<String, String> figure(String name, String value, String note) {
        return Map.of("name", name, "value", value, "note", note);
    }

    private List<Map<String, String>> causes() {
        List<WasteCause> causes = WasteCause.of(totals.waste());
        double largest = causes.stream().mapToDouble(WasteCause::area).max().orElseThrow();
        return causes.stream()
                .map(cause -> cause(cause.name(), cause.area(), largest, totals.consumedArea()))
                .toList();
    }

    private Map<String, Object> costs() {
        Map<String, Double> costs = totals.costs();
        double largest = Collections.max(costs.values());
        return Map.of(
                "causes",
                costs.entrySet().stream()
                        .map(cause -> cause(cause.getKey(), cause.getValue(), largest, totals.cost()))
                        .toList(),
                "total",
                Numerals.amount(totals.cost(), totals.cost()));
    }

    private static Map<String, String> cause(String name, double amount, double largest, double whole) {
        return Map.of(
                "name", name,
                "amount", Numerals.amount(amount, whole),
                "share", Numerals.percent(amount == 0 ? 0 : amount / whole, 2),
                "bar", Numerals.coordinate(amount > 0 ? amount / largest : 0));
    }

    private static double turnover(Contribution money) {
        double income = money.income().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        return Math.max(income, income - money.total());
    }

    private static Map<String, Object> money(Contribution money) {
        double turnover = turnover(money);
        List<Map<String, String>> lines = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            (sign > 0 ? money.income() : money.costs()).forEach((name, amount) -> {
                if (amount != 0) {
                    lines.add(Map.of("name", name, "amount", Numerals.amount(sign * amount, turnover)));
                }
            });
        }
        return Map.of("lines", lines, "total", Numerals.amount(money.total(), turnover));
    }

    private Map<String, String> roll(RollUse use) {
        return Map.of(
                "grade", use.grade().orElse(""),
                "width", Numerals.size(use.roll().width(), unit),
                "count", Numerals.whole(use.series().size()),
                "length", Numerals.run(use.consumedLength(), unit),
                "stock",
                        use.roll()
                                .stock()
                                .map(stock -> Numerals.run(stock, unit))
                                .orElse(""),
                "area", area(use.consumedArea()));
    }

    private Map<String, Object> article(int index) {
        Production made = plan.production().get(index);
        Article article = made.article();
        Optional<Double> marginal = Optional.ofNullable(result.marginalCosts().get(article.id()));
        return Map.ofEntries(
                entry("index", index),
                entry("id", article.id()),
                entry("colour", series.colour(article)),
                entry("grade", article.grade().orElse("")),
                entry("labels", Labels.of(article).toString()),
                entry("due", article.due().map(Words::day).orElse("")),
                entry("size", Numerals.size(article, unit)),
                entry("required", Numerals.whole(article.quantity())),
                entry("produced", Numerals.whole(made.produced())),
                entry("overrun", unlessZero(made.overrun())),
                entry("forStock", unlessZero(made.forStock())),
                entry("scrap", unlessZero(made.scrap())),
                entry(
                        "marginal",
                        marginal.map(cost -> Numerals.decimals(cost, 3)).orElse("")),
                entry("numbers", Words.numbers(made.series())));
    }

    private static String unlessZero(long pieces) {
        return pieces == 0 ? "" : Numerals.whole(pieces);
    }
}
